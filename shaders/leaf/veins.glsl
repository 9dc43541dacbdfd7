// The midrib and the side veins. Needs outline.glsl.

uniform int leafVeinCount;
uniform vec3 leafVeins[24]; // start x, end x and end y; left and right veins take turns
uniform float leafVeinWidth;

// A cubic whose y is proportional to t: a pixel's y gives t.
float distanceToVein(vec2 point, vec3 vein) {
  float t = point.y / vein.z, run = vein.y - vein.x;
  float x = vein.x + run * t * (0.9 + t * (-0.4 + 0.5 * t));
  float slope = run * (0.9 + t * (-0.8 + 1.5 * t)) / vein.z;
  float across = abs(point.x - x) * inversesqrt(1.0 + slope * slope);
  return max(across, point.y - vein.z);
}

// How much of this pixel a line covers. One thinner than a pixel fades rather than flickers.
float lineCoverage(float away, float radius) {
  float soft = max(radius, 0.7 * leaf.pixelSize);
  return radius / soft * clamp(0.5 + (soft - away) / (1.4 * leaf.pixelSize), 0.0, 1.0);
}

struct Veins {
  float midrib;   // how much of the pixel it covers
  float sides;
  float toMidrib; // the distance to it
  float toSide;
};

Veins findVeins() {
  vec2 point = vec2(leaf.bladePoint.x, abs(leaf.bladePoint.y));
  float toSide = 1.0;
  for (int i = 0; i < leafVeinCount; i++) {
    vec3 vein = leaf.bladePoint.y > 0.0 ? leafVeins[2 * i] : leafVeins[2 * i + 1];
    toSide = min(toSide, distanceToVein(point, vein));
  }
  float toMidrib = length(vec2(min(point.x, 0.0), point.y));
  float outward = point.y / (point.y + max(leaf.signedDistance, 0.0) + 1e-6);
  // In a fan, veins thin out before they reach the next blade.
  if (leafFan.y > 0.0) outward = clamp(2.0 * point.y / (leafFan.y * point.x + 1e-6), outward, 1.2);
  return Veins(
    lineCoverage(toMidrib, leafVeinWidth * clamp(1.05 - 0.9 * point.x, 0.1, 1.0)),
    lineCoverage(toSide, leafVeinWidth * mix(0.45, 0.1, outward)),
    toMidrib,
    toSide);
}
