// Paints the leaf in simulated pixels, and enlarges them inside a lens. Needs outline.glsl.

uniform vec3 lens;   // its centre and radius
uniform vec3 focus;  // the point that it shows, and how many times larger
uniform float pixel; // the width of a simulated pixel
uniform float soften;
uniform float contours;
uniform vec3 leafTint;
uniform vec3 distanceTint;
uniform vec3 paperTint;

void main() {
  bool inLens = distance(vLeafPoint, lens.xy) < lens.z;
  vec2 seen = inLens ? focus.xy + (vLeafPoint - lens.xy) / focus.z : vLeafPoint;
  vec2 centre = inLens ? (floor(seen / pixel) + 0.5) * pixel : seen;
  float d = signedDistanceAt(centre);
  float real = fwidth(vLeafPoint.x);

  float hard = step(0.0, d);
  float exact = signedDistanceAt(seen);
  float perPixel = length(vec2(dFdx(exact), dFdy(exact))) * (inLens ? pixel * focus.z / real : 1.0);
  float soft = clamp(0.5 + d / clamp(perPixel, 1e-6, 3.0 * pixel), 0.0, 1.0);
  float covered = mix(hard, soft, soften);

  // Lines of equal signed distance on the leaf; in the lens, the pixels' borders and centres.
  float toContour = abs(fract(d / 0.04 + 0.5) - 0.5) * 0.04;
  float contour = contours * (1.0 - smoothstep(0.3, 1.3, toContour / real));
  contour *= smoothstep(-0.15, -0.03, d) * (1.0 - smoothstep(0.21, 0.23, d));
  vec2 within = abs(seen - centre) * focus.z;
  float toGrid = min(0.5 * pixel * focus.z - max(within.x, within.y), length(within) - real);
  float grid = 0.3 * (1.0 - smoothstep(0.0, 1.0, toGrid / real));

  float line = inLens ? grid : contour;
  vec3 colour = inLens ? mix(paperTint, leafTint, covered) : leafTint;
  float alpha = inLens ? 1.0 : covered;
  vec3 lineTint = mix(distanceTint, paperTint, covered);
  gl_FragColor = vec4(mix(colour, lineTint, line / max(alpha, line + 1e-6)), max(alpha, line));
}
