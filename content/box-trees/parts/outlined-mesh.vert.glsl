// Barycentric coordinates: each corner of a triangle has 1 in one of them, and 0 in the others.

attribute vec3 barycentric;
varying vec3 vBarycentric;

void shapeVertex(inout vec3 point, inout vec3 normal) {
  vBarycentric = barycentric;
}
