// Gives whatever is green a pile, like velvet. Needs noise.glsl.

varying vec3 vPlace;

void shadeSurface(inout Surface surface) {
  float pile = noise(170.0 * vec2(vPlace.x + 1.0, vPlace.y - 0.3 * vPlace.z + 1.0)) - 0.5;
  float greenness = 1.0 - vColor.b / vColor.g;
  surface.colour *= 1.0 + 1.3 * greenness * pile;
}
