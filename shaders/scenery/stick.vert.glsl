// The stick bends with the plant that twines around it. Needs wind.glsl.

uniform float plantHeight;

varying vec3 vPlace;

void shapeVertex(inout vec3 point, inout vec3 normal) {
  vPlace = point;
  point = bendInWind(point, plantHeight);
}
