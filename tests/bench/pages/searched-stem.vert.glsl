// A stem as first published: its path in uniform arrays, searched in order by every vertex.
// POINTS is the length of the path. Needs quaternion.glsl.

uniform vec4 path[POINTS]; // a position, and its distance from the point before
uniform vec4 frames[POINTS];
uniform vec4 tube;         // radius, endRadiusRatio, taper and tip
uniform float total;
uniform float progress;

varying vec3 vBark;
varying float vBehindTip;

void shapeVertex(inout vec3 point, inout vec3 normal) {
  float grown = progress * total, distance = position.y * grown;
  int next = 1;
  float left = distance;
  for (; next < POINTS - 1 && left > path[next].w; next++) left -= path[next].w;

  float fraction = min(left / path[next].w, 1.0);
  vec4 frame = nlerp(frames[next - 1], frames[next], fraction);
  float radius = tube.x * mix(1.0, tube.y, distance / total)
    * mix(tube.w * min(1.0, 10.0 * progress), 1.0, min((grown - distance) / tube.z, 1.0));

  normal = rotate(frame, vec3(position.x, 0.0, position.z));
  point = mix(path[next - 1].xyz, path[next].xyz, fraction) + radius * normal;
  vBark = vec3(position.xz, distance / tube.x);
  vBehindTip = grown - distance;
}
