// Paints one half of a tube red and the other pale, so that any twist shows.

varying vec3 vBark;

void shadeSurface(inout Surface surface) {
  vec2 around = normalize(vBark.xy);
  float isRed = smoothstep(-1.0, 1.0, around.x / max(fwidth(around.x), 1e-4));
  float flute = sin(6.0 * atan(around.y, around.x));
  float line = 1.0 - smoothstep(0.0, 1.5, abs(flute) / max(fwidth(flute), 1e-4));

  surface.colour = mix(vec3(0.56, 0.6, 0.3), vec3(0.55, 0.08, 0.06), isRed) * (1.0 - 0.4 * line);
  surface.roughness = 0.5;
}
