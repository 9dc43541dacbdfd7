// Weathered stone: pitted, stained, and green with damp near the ground. Needs noise.glsl.

varying vec3 vLocalPosition;

void shadeSurface(inout Surface surface) {
  vec2 place = mat2(0.9, 0.4, -0.4, 0.9) * (vLocalPosition.xy + 0.7 * vLocalPosition.z) + 60.0;
  float stain = noise(9.0 * place), lumps = noise(31.0 * place), grit = noise(120.0 * place);

  float damp = smoothstep(0.45, 1.1, 0.7 * stain + 0.3 * lumps + 0.5 * exp(-4.0 * vLocalPosition.y));
  surface.colour *= mix(vec3(1.0), vec3(0.5, 0.58, 0.34), damp);
  surface.colour *= 0.8 + 0.2 * lumps + 0.2 * grit;
  surface.bump = 0.012 * stain + 0.0035 * lumps + 0.0007 * grit;
}
