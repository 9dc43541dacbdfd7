// Shapes one vertex of a stalk. It needs a placeStalk(), such as the one in bed.glsl.

uniform float grow;
uniform float curvature;
uniform float wind;
uniform float time;
uniform float headRadius;

varying float vHeight;
varying float vHead;
varying float vDryness;

vec3 shapeStalk() {
  Stalk stalk = placeStalk();
  float h = position.y;

  float head = stalk.hasHead * smoothstep(0.7, 0.73, h) * (1.0 - smoothstep(0.88, 0.91, h));
  head *= smoothstep(0.5, 1.0, grow);

  vec3 lean = curvature * stalk.lean;
  lean.x += wind * (0.1 + 0.08 * sin(1.7 * time - 4.0 * stalk.root.x + 3.0 * stalk.height));

  vHeight = h;
  vHead = head;
  vDryness = stalk.dryness;

  vec3 point = position + headRadius * head * normal + lean * h * h;
  // A leaning stalk also dips, or it would get longer.
  point.y -= 0.6 * dot(lean, lean) * h * h * h;
  return stalk.root + grow * stalk.height * point;
}
