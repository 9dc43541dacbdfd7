// Curls a thin tube into a spiral twig. Needs instances.glsl and wind.glsl.
// spiral.ts is its twin, and describes the attributes.

attribute float birth;
attribute vec4 shift;
attribute float curl;

const float PIECES = 50.0;
const float FIRST_PIECE = 0.085;  // lengths are in widths of a heart
const float SHRINK = 0.962;
const float RADIUS = 0.015;

varying vec3 vWood;

// Where a turtle stands after k pieces: (1 - z^k) / (1 - z),
// with z the complex number that shrinks and turns a piece.
vec2 spiral(float k, float curl) {
  vec2 one = vec2(1.0, 0.0);
  vec2 numerator = one - pow(SHRINK, k) * rotate2d(one, k * curl);
  vec2 denominator = one - SHRINK * rotate2d(one, curl);
  float imaginary = numerator.y * denominator.x - numerator.x * denominator.y;
  return vec2(dot(numerator, denominator), imaginary) / dot(denominator, denominator);
}

void shapeVertex(inout vec3 point, inout vec3 normal) {
  vec4 offset = scaleShift(shift);
  float opening = openingOf(birth + offset.w);
  float k = PIECES * position.y * opening;
  vec3 centre = vec3(0.003 * k, FIRST_PIECE * spiral(k, curl));
  vec3 radial = vec3(position.x, rotate2d(vec2(0.0, position.z), k * curl));
  point = centre + RADIUS * opening * (1.0 - 0.5 * position.y) * radial;

  point = bendInWind((placementMatrix() * vec4(point, 1.0) + offset).xyz, plantHeight);
  normal = normalize(mat3(placementMatrix()) * radial);
  vWood = vec3(position.xz, 1.0 + 0.3 * position.y);
}
