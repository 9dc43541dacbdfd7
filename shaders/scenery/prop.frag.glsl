// Weathers a plain colour with stains and grit. Needs noise.glsl.

uniform vec3 stainColour;
uniform float grit;

varying vec3 vLocalPosition;

void shadeSurface(inout Surface surface) {
  // A slanted projection, so that neither walls nor floors come out streaked.
  vec2 place = vec2(vLocalPosition.x + 0.3 * vLocalPosition.z, 1.6 * vLocalPosition.y + 0.8 * vLocalPosition.z) + 10.0;
  float stain = 0.65 * noise(17.0 * place) + 0.35 * noise(61.0 * place);
  float speck = noise(260.0 * place) - 0.5;
  surface.colour = mix(surface.colour, stainColour, smoothstep(0.4, 0.95, stain));
  surface.colour *= 1.0 + grit * speck;
}
