// One leaf on its own. Needs leaf-pose.vert.glsl.

uniform float grow;
uniform float leafVariation;

void shapeVertex(inout vec3 point, inout vec3 normal) {
  shapeBlade(point, normal, grow, leafVariation);
  point *= sqrt(grow);
}
