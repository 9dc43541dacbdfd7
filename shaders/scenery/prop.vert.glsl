// A prop keeps its shape. Its pattern is tied to the place of each point.

varying vec3 vLocalPosition;

void shapeVertex(inout vec3 point, inout vec3 normal) {
  vLocalPosition = point;
}
