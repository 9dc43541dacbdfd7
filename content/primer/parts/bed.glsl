// Scatters the stalks over a disc. Needs instance.glsl.

uniform float bedRadius;
uniform int headEvery;

Stalk placeStalk() {
  float angle = 6.283 * instanceRandom(0);
  vec3 outward = vec3(cos(angle), 0.0, sin(angle));

  Stalk stalk;
  stalk.root = bedRadius * sqrt(instanceRandom(1)) * outward;
  stalk.hasHead = gl_InstanceID % headEvery == 0 ? 1.0 : 0.0;
  stalk.height = 0.4 + 0.42 * instanceRandom(2) + 0.32 * stalk.hasHead;
  stalk.lean = (0.1 + instanceRandom(3)) * (0.7 - 0.48 * stalk.hasHead) * outward;
  stalk.dryness = pow(instanceRandom(4), 2.0);
  return stalk;
}
