// A prop keeps its shape. Its pattern is tied to the place of each point.

varying vec3 vPlace;

void shapeVertex(inout vec3 point, inout vec3 normal) {
  vPlace = point;
}
