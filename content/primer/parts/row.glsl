// Stands the stalks in a row, by their numbers. Needs instance.glsl.

uniform float spacing;
uniform float middle;
uniform float variety;

Stalk placeStalk() {
  Stalk stalk;
  stalk.root = vec3(spacing * (float(gl_InstanceID) - middle), 0.0, 0.0);
  stalk.hasHead = 1.0;
  stalk.height = mix(1.0, 0.5 + 0.6 * instanceRandom(2), variety);
  stalk.lean = vec3(mix(0.1, 0.36 * (instanceRandom(3) - 0.5), variety), 0.0, 0.0);
  stalk.dryness = mix(0.3, instanceRandom(4), variety);
  return stalk;
}
