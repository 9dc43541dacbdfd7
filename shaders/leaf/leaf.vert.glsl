// One leaf on its own. Needs pose.vert.glsl.

uniform float grow;
uniform float leafVariation;

void shapeVertex(inout vec3 point, inout vec3 normal) {
  poseLeafBlade(point, normal, grow, leafVariation);
  point *= sqrt(grow);
}
