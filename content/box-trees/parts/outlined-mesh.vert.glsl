// Each corner of a triangle is 1 in one of these three numbers, and 0 in the others.

attribute vec3 corner;
varying vec3 vCorner;

void shapeVertex(inout vec3 point, inout vec3 normal) {
  vCorner = corner;
}
