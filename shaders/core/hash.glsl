// Integer hashes give the same answer on every GPU. Hashes built on sin() do not.

uint scramble(uint bits) {
  bits = (bits ^ (bits >> 16)) * 0x7feb352du;
  bits = (bits ^ (bits >> 15)) * 0x846ca68bu;
  return bits ^ (bits >> 16);
}

// A repeatable number in [0, 1).
float hash(uint bits) {
  return float(scramble(bits) >> 8) / 16777216.0;
}

float hash(ivec2 cell) {
  return hash(uint(cell.x) + 0x9e3779b9u * uint(cell.y));
}
