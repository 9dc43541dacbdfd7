// Half a leaf's outline as a cubic curve: an even-odd inside test, and the nearest point on it.

uniform vec2 leafCubic[3]; // B(t) = a t³ + b t² + c t
uniform vec4 leafPieces;   // between these four values of t, x(t) is monotonic

vec2 curveAt(float t) {
  return ((leafCubic[0] * t + leafCubic[1]) * t + leafCubic[2]) * t;
}

vec2 velocityAt(float t) {
  return (3.0 * leafCubic[0] * t + 2.0 * leafCubic[1]) * t + leafCubic[2];
}

// x(t) and y(t) on all three pieces at once.
vec3 curveX(vec3 t) {
  return ((leafCubic[0].x * t + leafCubic[1].x) * t + leafCubic[2].x) * t;
}

vec3 curveY(vec3 t) {
  return ((leafCubic[0].y * t + leafCubic[1].y) * t + leafCubic[2].y) * t;
}

// `point` is inside if an odd number of roots of x(t) = point.x lie above it.
bool isInside(vec2 point) {
  vec3 from = leafPieces.xyz, width = leafPieces.yzw - from;
  vec3 startsLeft = step(curveX(from), vec3(point.x));
  vec3 endsLeft = step(curveX(leafPieces.yzw), vec3(point.x));
  vec3 hasRoot = abs(startsLeft - endsLeft);

  // Bisection: halve each piece, and keep the half that holds the root.
  for (int i = 0; i < 7; i++) {
    width *= 0.5;
    vec3 isLeft = step(curveX(from + width), vec3(point.x));
    from += width * (1.0 - abs(isLeft - startsLeft));
  }
  // What remains is as good as straight.
  vec3 before = abs(curveX(from) - point.x);
  vec3 after = abs(curveX(from + width) - point.x);
  vec3 root = from + width * before / (before + after + 1e-12);

  vec3 isAbove = step(abs(point.y), curveY(root));
  return mod(dot(hasRoot, isAbove), 2.0) > 0.5;
}

float nearestT(vec2 point) {
  float t = 0.0, nearest = 1e9;
  for (float guess = 0.05; guess < 1.0; guess += 0.1) {
    vec2 gap = point - curveAt(guess);
    t = dot(gap, gap) < nearest ? guess : t;
    nearest = min(nearest, dot(gap, gap));
  }
  // Gauss-Newton steps: slide along the tangent until the gap is perpendicular to it.
  for (int i = 0; i < 3; i++) {
    vec2 v = velocityAt(t);
    float slide = dot(point - curveAt(t), v) / (dot(v, v) + 1e-9);
    t = clamp(t + clamp(slide, -0.06, 0.06), 0.0, 1.0);
  }
  return t;
}
