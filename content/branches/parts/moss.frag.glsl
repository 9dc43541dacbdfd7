// Gives whatever is green a pile, like velvet. Needs noise.glsl.

varying vec3 vLocalPosition;

void shadeSurface(inout Surface surface) {
  float pile = noise(170.0 * vec2(vLocalPosition.x + 1.0, vLocalPosition.y - 0.3 * vLocalPosition.z + 1.0)) - 0.5;
  float greenness = 1.0 - vColor.b / vColor.g;
  surface.colour *= 1.0 + 1.3 * greenness * pile;
}
