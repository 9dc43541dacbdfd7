// What segments, spirals and hearts share. instances.ts is the twin of this file on the CPU.

attribute vec4 column0, column1, column2, column3;

mat4 placementMatrix() {
  return mat4(column0, column1, column2, column3);
}

uniform float grow;
uniform float curvature;
uniform float plantHeight;

// The table holds the tree with curved forks. A shift moves a position (xyz) and its birth (w)
// to where they are on the tree with sharp ones.
vec4 scaleShift(vec4 shift) {
  return (1.0 - curvature) * shift;
}

// How far an apex has opened, if the wood reached it at `birth`.
float openingOf(float birth) {
  return smoothstep(birth, birth + 0.12, grow);
}

vec2 rotate2d(vec2 point, float angle) {
  return cos(angle) * point + sin(angle) * vec2(-point.y, point.x);
}
