// Integer hashes give the same answer on every GPU. Hashes built on sin() do not.

uint hash32(uint bits) {
  bits = (bits ^ (bits >> 16)) * 0x7feb352du;
  bits = (bits ^ (bits >> 15)) * 0x846ca68bu;
  return bits ^ (bits >> 16);
}

// A repeatable number in [0, 1).
float hash01(uint bits) {
  return float(hash32(bits) >> 8) / 16777216.0;
}

float hash01(ivec2 cell) {
  return hash01(uint(cell.x) + 0x9e3779b9u * uint(cell.y));
}
