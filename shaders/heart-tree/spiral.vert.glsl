// Curls a thin tube into a spiral twig. Needs heart-instance.glsl and wind.glsl.

const float PIECES = 50.0;
const float FIRST_PIECE = 0.085;  // lengths are in hearts
const float SHRINK = 0.962;
const float RADIUS = 0.015;

varying vec3 vWood;

// Where a turtle stands after k pieces: (1 - z^k) / (1 - z),
// with z the complex number that shrinks and turns a piece.
vec2 spiral(float k, float turn) {
  vec2 one = vec2(1.0, 0.0);
  vec2 top = one - pow(SHRINK, k) * turned(one, k * turn);
  vec2 under = one - SHRINK * turned(one, turn);
  vec2 product = vec2(dot(top, under), top.y * under.x - top.x * under.y);
  return product / dot(under, under);
}

void shapeVertex(inout vec3 point, inout vec3 normal) {
  vec4 shift = sharpened(footShift);
  float opening = openingOf(traits.x + shift.w), turn = traits.y;
  float k = PIECES * position.y * opening;
  vec3 centre = vec3(0.003 * k, FIRST_PIECE * spiral(k, turn));
  vec3 spoke = vec3(position.x, turned(vec2(0.0, position.z), k * turn));
  point = centre + RADIUS * opening * (1.0 - 0.5 * position.y) * spoke;

  point = bendInWind((placement() * vec4(point, 1.0) + shift).xyz, plantHeight);
  normal = normalize(mat3(placement()) * spoke);
  vWood = vec3(position.xz, 1.0 + 0.3 * position.y);
}
