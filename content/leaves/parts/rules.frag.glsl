// Rules that decide by cases, on roots from the cubic formula. Pixels that they get wrong are
// hatched. Needs curve.glsl.

uniform int cases;      // the most roots that the rule knows what to do with; 0 counts crossings
uniform bool careless;  // drop unwanted roots as a loop over a shrinking list would
uniform vec3 leafTint;
uniform vec3 wrongTint;

varying vec2 vLeafPoint;

float roots[3];

float cubeRoot(float x) {
  return sign(x) * pow(abs(x) + 1e-30, 1.0 / 3.0);
}

// Cardano's formula for x(t) = x. Fills `roots` in rising order, and says how many there are.
int solveCubic(float x) {
  vec3 k = vec3(leafCubic[1].x, leafCubic[2].x, -x) / leafCubic[0].x;
  float shift = k.x / 3.0;
  float p = k.y / 3.0 - shift * shift;
  float q = 0.5 * (shift * k.y - k.z) - shift * shift * shift;
  float discriminant = q * q + p * p * p;
  if (discriminant > 0.0) {
    roots[0] = cubeRoot(q + sqrt(discriminant)) + cubeRoot(q - sqrt(discriminant)) - shift;
    return 1;
  }
  float angle = acos(clamp(q / sqrt(-p * p * p), -1.0, 1.0)) / 3.0;
  vec3 found = 2.0 * sqrt(-p) * cos(angle + vec3(2.0943951, -2.0943951, 0.0)) - shift;
  roots = float[3](found.x, found.y, found.z);
  return 3;
}

bool insideByCases(vec2 point) {
  int found = solveCubic(point.x), count = 0;
  bool isBelow[3] = bool[3](false, false, false);
  bool skip = false;
  for (int i = 0; i < found; i++) {
    bool keep = skip || (roots[i] >= 0.0 && roots[i] <= 1.0);
    if (keep) isBelow[count++] = abs(point.y) < curveAt(roots[i]).y;
    skip = careless && !keep;
  }
  if (count == 0) return false;
  if (count == 1 || cases == 1) return isBelow[0];
  if (count == 2) return isBelow[0] != isBelow[1];
  return cases == 3 && (isBelow[0] || isBelow[1] != isBelow[2]);
}

void main() {
  bool truth = isInside(vLeafPoint);
  bool answer = cases == 0 ? truth : insideByCases(vLeafPoint);
  float stripe = smoothstep(0.2, 0.3, abs(fract(38.0 * (vLeafPoint.x + vLeafPoint.y)) - 0.5));
  gl_FragColor = vec4(leafTint, answer ? 0.5 : 0.0);
  if (answer != truth) gl_FragColor = mix(gl_FragColor, vec4(wrongTint, 0.9), stripe);
  #include <colorspace_fragment>
}
