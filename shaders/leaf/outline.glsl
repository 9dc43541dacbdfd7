// Cuts a leaf out of a plain grid, one pixel at a time. Needs curve.glsl.

uniform vec4 leafTeeth; // their number, depth, lean and power
uniform vec3 leafFan;   // pairs of further blades, the angle between them, their shrinking
uniform vec2 leafStalk; // its share of the length, and its radius

varying vec2 vLeafPoint;

// What coverage() computes for this pixel. Lengths are in midribs.
struct LeafPixel {
  vec2 point;           // its position, from the top of the stalk
  vec2 bladePoint;      // the same, turned onto the middle blade of the fan
  float signedDistance; // to the outline: above 0 inside, below 0 outside
  float pixelSize;      // the width of a pixel
} leaf;

// #region fan
vec2 foldIntoFan(vec2 point) {
  float pairs = leafFan.x, apart = max(leafFan.y, 1e-6);
  float angle = atan(point.y, point.x + 1e-12);
  // Rounds, but never beyond the number of pairs, which may be a fraction.
  float steps = abs(angle) / apart;
  float blade = steps > 0.5 * (floor(pairs) + pairs) ? pairs : round(steps);
  float turned = angle - sign(angle) * blade * apart;
  // backward is the square of the sine of half the angle.
  float reach = length(point), backward = 0.5 - 0.5 * point.x / (reach + 1e-12);
  return reach / (1.0 - leafFan.z * backward) * vec2(cos(turned), sin(turned));
}
// #endregion

float serrationAt(float t, float d) {
  float n = leafTeeth.x, h = leafTeeth.y, lean = leafTeeth.z, p = leafTeeth.w;
  t += lean * d;
  float fade = clamp(5.0 * t * (1.0 - t), 0.0, 1.0);
  return fade * h * pow(abs(sin(3.14159265 * n * t)) + 1e-6, p);
}

float signedDistanceAt(vec2 point) {
  point.y = abs(point.y);
  float t = nearestT(point);
  float d = distance(point, curveAt(t));
  if (!isInside(point)) d = -d;
  return d - serrationAt(t, d);
}

float coverage() {
  float foot = -leafStalk.x / (1.0 - leafStalk.x);
  leaf.point = vLeafPoint / (1.0 - leafStalk.x) + vec2(foot, 0.0);
  // A GPU's sine is only roughly right, so a single blade skips the fold.
  leaf.bladePoint = leafFan.y + leafFan.z > 0.0 ? foldIntoFan(leaf.point) : leaf.point;
  leaf.signedDistance = signedDistanceAt(leaf.bladePoint);
  leaf.pixelSize = max(length(dFdx(leaf.point)), length(dFdy(leaf.point)));

  float inStalk = min(leaf.point.x - foot, 0.1 - leaf.point.x);
  inStalk = min(inStalk, leafStalk.y - abs(leaf.point.y));
  float d = leafStalk.x > 0.0 ? max(leaf.signedDistance, inStalk) : leaf.signedDistance;

  float perPixel = length(vec2(dFdx(d), dFdy(d)));
  // Far inside, the nearest point can jump from one part of the edge to another.
  perPixel = clamp(perPixel, 1e-9, 3.0 * leaf.pixelSize);
  return clamp(0.5 + d / perPixel, 0.0, 1.0);
}
