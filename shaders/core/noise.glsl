// Smooth noise in [0, 1], with features about one unit across. Needs hash.glsl.

// #region noise
float noise(vec2 point) {
  ivec2 cell = ivec2(floor(point));
  vec2 blend = smoothstep(0.0, 1.0, fract(point));
  float below = mix(hash01(cell), hash01(cell + ivec2(1, 0)), blend.x);
  float above = mix(hash01(cell + ivec2(0, 1)), hash01(cell + ivec2(1, 1)), blend.x);
  return mix(below, above, blend.y);
}
// #endregion
