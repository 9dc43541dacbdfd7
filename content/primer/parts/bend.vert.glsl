// #region main
uniform float curvature;
varying float vHeight;

void main() {
  float h = position.y;
  vec3 point = position;
  point.x += curvature * h * h;
  gl_Position = projectionMatrix * modelViewMatrix
    * vec4(point, 1.0);
  vHeight = h;
}
// #endregion
