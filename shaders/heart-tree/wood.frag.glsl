// Streaked bark that is dark at the root and turns golden in the last twigs. Needs noise.glsl.

uniform vec3 twigColour;

varying vec3 vWood;

void shadeSurface(inout Surface surface) {
  float along = vWood.z;
  float grain = noise(vec2(4.5 * vWood.x + 9.0, 26.0 * along))
    + noise(vec2(4.5 * vWood.y + 31.0, 20.0 * along));
  float ridge = mix(0.62, 1.2, smoothstep(0.0, 0.5, abs(grain - 1.0)));
  vec3 bark = surface.colour * ridge * mix(0.6, 1.0, smoothstep(0.0, 0.15, along));
  surface.colour = mix(bark, twigColour, smoothstep(0.64, 1.15, along));
}
