// One instance for each blade. Needs blade.glsl.

// #region attributes
attribute vec4 bladePlace;  // x, z, height, width
attribute vec4 bladeLean;   // facing, droop, give, lag
attribute vec3 bladeSway;   // amplitude, frequency, phase
attribute vec2 bladeTint;   // dryness, brightness
// #endregion

uniform vec2 viewer;
uniform float fieldSize;  // 0 for a field that does not wrap

void shapeVertex(inout vec3 point, inout vec3 normal) {
  vec2 root = bladePlace.xy;
  if (fieldSize > 0.0) {
    // #region wrap
    root += fieldSize * floor((viewer - root) / fieldSize + 0.5);
    // #endregion
  }
  Blade blade = Blade(
    root, bladePlace.z, bladePlace.w,
    bladeLean.x, bladeLean.y,
    bladeSway.x, bladeSway.y, bladeSway.z,
    bladeLean.z, bladeLean.w,
    bladeTint.x, bladeTint.y
  );
  placeOnBlade(blade, position.xy, point, normal);
}
