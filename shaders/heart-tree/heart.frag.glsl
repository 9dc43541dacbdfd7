// Hearts are deep in colour low in the crown and pale at its top. Light shines through them.

uniform vec3 deepColour;
uniform vec3 paleColour;

varying vec3 vHeart;

void shadeSurface(inout Surface surface) {
  float light = vHeart.z;
  vec3 colour = mix(deepColour, surface.colour, smoothstep(0.0, 0.4, light));
  colour = mix(colour, paleColour, smoothstep(0.4, 1.0, light));

  // A blush toward the lobes, and a midrib with veins that slant away from it.
  float across = abs(vHeart.x);
  float blush = smoothstep(-0.7, 0.25, vHeart.y + 0.3 * across);
  float fromVein = min(across, abs(fract(5.0 * (vHeart.y + 0.6 * across)) - 0.5) / 5.0 + 0.02 * across);
  float vein = 1.0 - smoothstep(0.0, 0.016, fromVein);
  surface.colour = mix(colour * mix(0.8, 1.1, blush), paleColour, 0.12 * blush + 0.22 * vein);
  surface.transmission = 0.85 * surface.colour;
}
