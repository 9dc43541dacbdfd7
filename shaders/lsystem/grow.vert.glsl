// Grows the tubes and polygons of a derived grammar from the root outward. Needs wind.glsl.
// src/plants/lsystem/grow.ts is the twin of this file on the CPU.

// The vertex belongs to a point that travels from `source` to `anchor`.
// The w of each is the value of `grow` at which it is there.
attribute vec4 source, anchor;

uniform float grow;
uniform float plantHeight;

void shapeVertex(inout vec3 point, inout vec3 normal) {
  float travelled = clamp((grow - source.w) / max(anchor.w - source.w, 1e-6), 0.0, 1.0);
  vec4 centre = mix(source, anchor, travelled);
  float maturity = sqrt(clamp((grow - centre.w - 1e-4) / (0.99 - centre.w), 0.0, 1.0));
  point = bendInWind(centre.xyz + maturity * (position - anchor.xyz), plantHeight);
}
