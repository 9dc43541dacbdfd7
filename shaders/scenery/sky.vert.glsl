// The sky is all direction and no place: it turns with the camera but never comes nearer.

attribute vec2 land;  // 1 on a hill and 0 on the dome; how much of the hill shows through the air

varying vec3 vDirection;
varying vec2 vLand;

void main() {
  vDirection = position;
  vLand = land;
  vec4 projected = projectionMatrix * vec4(mat3(viewMatrix) * position, 1.0);
  gl_Position = vec4(projected.xy, 0.99999 * projected.w, projected.w);
}
