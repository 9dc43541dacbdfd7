// Cuts a leaf out of a plain grid, one pixel at a time. Needs leaf-curve.glsl.

uniform vec4 leafTeeth; // their number, depth, lean and power
uniform vec3 leafFan;   // pairs of further blades, the angle between them, their shrinking
uniform vec2 leafStalk; // its share of the length, and its radius

varying vec2 vBlade;

// What coverage() has found out about this pixel. Lengths are in midribs.
struct LeafPixel {
  vec2 whole;  // its place, from the top of the stalk
  vec2 place;  // the same, on the nearest blade of the fan
  float depth; // how far inside the blade's edge it lies; below 0 outside
  float size;  // the width of a pixel
} leaf;

vec2 ontoNearestBlade(vec2 point) {
  float pairs = leafFan.x, apart = max(leafFan.y, 1e-6);
  float angle = atan(point.y, point.x + 1e-12);
  // With a fraction of a pair, the last blades stand that much closer to their neighbours.
  float steps = abs(angle) / apart;
  float blade = steps > 0.5 * (floor(pairs) + pairs) ? pairs : round(steps);
  float turned = angle - sign(angle) * blade * apart;
  // Size depends on direction, not on the blade, so neighbours meet without a step.
  float reach = length(point), backward = 0.5 - 0.5 * point.x / (reach + 1e-12);
  return reach / (1.0 - leafFan.z * backward) * vec2(cos(turned), sin(turned));
}

// #region teeth
float biteAt(float t, float depth) {
  float n = leafTeeth.x, h = leafTeeth.y, lean = leafTeeth.z, p = leafTeeth.w;
  t += lean * depth;
  float fade = clamp(5.0 * t * (1.0 - t), 0.0, 1.0);
  return fade * h * pow(abs(sin(3.14159265 * n * t)) + 1e-6, p);
}
// #endregion

float depthInside(vec2 point) {
  point.y = abs(point.y);
  float t = nearestT(point);
  float depth = distance(point, curveAt(t));
  if (!isInside(point)) depth = -depth;
  return depth - biteAt(t, depth);
}

float coverage() {
  float foot = -leafStalk.x / (1.0 - leafStalk.x);
  leaf.whole = vBlade / (1.0 - leafStalk.x) + vec2(foot, 0.0);
  // A GPU's sine is only roughly right, so a single blade keeps clear of it.
  leaf.place = leafFan.y + leafFan.z > 0.0 ? ontoNearestBlade(leaf.whole) : leaf.whole;
  leaf.depth = depthInside(leaf.place);
  leaf.size = max(length(dFdx(leaf.whole)), length(dFdy(leaf.whole)));

  float inStalk = min(leaf.whole.x - foot, 0.1 - leaf.whole.x);
  inStalk = min(inStalk, leafStalk.y - abs(leaf.whole.y));
  float depth = leafStalk.x > 0.0 ? max(leaf.depth, inStalk) : leaf.depth;

  float perPixel = length(vec2(dFdx(depth), dFdy(depth)));
  // Far inside, the nearest point can jump from one part of the edge to another.
  perPixel = clamp(perPixel, 1e-9, 3.0 * leaf.size);
  return clamp(0.5 + depth / perPixel, 0.0, 1.0);
}
