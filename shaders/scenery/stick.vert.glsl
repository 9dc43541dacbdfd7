// The stick bends with the plant that twines around it. Needs wind.glsl.

uniform float plantHeight;

varying vec3 vLocalPosition;

void shapeVertex(inout vec3 point, inout vec3 normal) {
  vLocalPosition = point;
  point = bendInWind(point, plantHeight);
}
