// Thrown clay, with a running vine painted round it in pale slip. Needs noise.glsl.

uniform vec3 stainColour;
uniform float grit;

varying vec3 vLocalPosition;

const float REPEATS = 7.0;

void shadeSurface(inout Surface surface) {
  float y = vLocalPosition.y;
  float bloom = noise(vec2(16.0 * vLocalPosition.x + 9.0 * vLocalPosition.z, 30.0 * y) + 10.0);
  float speck = noise(vec2(170.0 * (vLocalPosition.x + 0.5 * vLocalPosition.z), 330.0 * y) + 60.0) - 0.5;

  // The band unrolled: x counts half waves of the vine, and y is to the same scale.
  vec2 band = vec2(REPEATS * atan(vLocalPosition.x, vLocalPosition.z) / PI, (y - 0.14) / 0.06);
  float vine = abs(band.y - 0.24 * sin(PI * band.x)) - 0.016;
  float rules = abs(abs(band.y) - 0.56) - 0.016;

  // A leaf in each bay of the vine is the lens where two circles overlap.
  float side = 1.0 - 2.0 * mod(floor(band.x), 2.0);
  vec2 leaf = mat2(0.88, 0.48, -0.48, 0.88) * vec2(fract(band.x) - 0.4, side * band.y + 0.14);
  float lens = length(vec2(leaf.x, abs(leaf.y) + 0.4)) - 0.53;
  float outside = min(min(vine, rules), lens);
  float slip = clamp(0.5 - outside / (fwidth(band.y) + 1e-4), 0.0, 1.0);

  float stain = slip * (0.6 + 0.3 * bloom + 0.4 * speck) + 0.13 * bloom * bloom;
  surface.colour = mix(surface.colour, stainColour, stain) * (1.0 + grit * speck);
  // The foot is damp.
  surface.colour *= mix(0.62, 1.0, smoothstep(0.02, 0.1, y + 0.03 * bloom));
}
