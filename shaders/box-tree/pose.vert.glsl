// Grows, arches and sways box trees. Needs wind.glsl. pose.ts is its twin on the CPU.

uniform float grow;
uniform float curvature;

attribute vec3 jointFrom; // the centre of the ring below
attribute vec3 jointTo;   // the centre of this vertex's own ring
attribute vec4 timing;    // `grow` when it sets out, arrives, starts to swell and is full
attribute vec4 rootAndHeight;
attribute vec2 lean;      // how far a curvature of 1 carries the top of the trunk

// A curvature of 1 carries the highest tips this much further from the trunk.
const float SPLAY = 0.45;

float progress(vec2 span) {
  return clamp((grow - span.x) / max(span.y - span.x, 1e-6), 0.0, 1.0);
}

void shapeVertex(inout vec3 point, inout vec3 normal) {
  vec3 root = rootAndHeight.xyz;
  float height = rootAndHeight.w;

  vec3 centre = mix(jointFrom, jointTo, progress(timing.xy));
  float age = progress(timing.zw);
  vec3 spoke = (position - jointTo) * age * (2.0 - age);

  centre.y -= root.y;
  float h = centre.y / height;
  vec2 outward = lean + SPLAY * (centre.xz - root.xz);
  centre.xz += curvature * h * h * outward;

  point = bendInWind(centre, height) + spoke;
  point.y += root.y;

  // Faces are shaded flat. This normal only lifts the surface clear of its own shadow.
  normal = normalize(position - jointTo + vec3(0.0, 1e-6, 0.0));
}
