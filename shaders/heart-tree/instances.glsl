// What each instance of the heart tree brings with it. src/plants/heart-tree/instances.ts fills it.

// #region columns
attribute vec4 column0, column1, column2, column3;

mat4 placement() {
  return mat4(column0, column1, column2, column3);
}
// #endregion

attribute vec4 traits, footShift, topShift, moreTraits;

uniform float grow;
uniform float curvature;
uniform float plantHeight;

// The table holds the tree with curved forks. A shift moves a place (xyz) and its birth (w)
// to where they are on the tree with sharp ones.
vec4 sharpened(vec4 shift) {
  return (1.0 - curvature) * shift;
}

// How far an apex has opened, if the wood reached it at `birth`.
float openingOf(float birth) {
  return smoothstep(birth, birth + 0.12, grow);
}

vec2 turned(vec2 point, float angle) {
  return cos(angle) * point + sin(angle) * vec2(-point.y, point.x);
}
