// Puts each blade on the tip of its stem. Needs path-texture.glsl and leaf/pose.vert.glsl.
// src/plants/plant/foliage.ts is its twin on the CPU.

attribute float leafStem; // the index of the stem that this vertex's leaf is on
attribute vec4 leafPose;  // size, roll, pitch and variation
attribute vec3 leafTint;

uniform float grow;
uniform float plantHeight;

varying vec3 vLeafTint;

// The blade's axes in the stem's frame, where y runs along the stem.
mat3 leafAxes(float roll, float pitch) {
  vec3 along = vec3(0.0, 1.0, 0.0);
  vec3 outward = vec3(sin(roll), 0.0, cos(roll));
  vec3 midrib = cos(pitch) * along - sin(pitch) * outward;
  vec3 face = sin(pitch) * along + cos(pitch) * outward;
  return mat3(midrib, cross(face, midrib), face);
}

// A leaf goes on opening and darkening for 1.5 times as long as its stem grows.
float maturityOf(Stem stem, float grow) {
  return clamp((grow - stem.start) / (1.5 * (stem.end - stem.start)), 0.0, 1.0);
}

void shapeVertex(inout vec3 point, inout vec3 normal) {
  float size = leafPose.x, roll = leafPose.y, pitch = leafPose.z, variation = leafPose.w;

  Stem stem = readStem(int(leafStem));
  float progress = progressOf(stem, grow);
  StemRing tip = ringAt(stem, progress * stem.length);
  mat3 axes = leafAxes(roll, progress * pitch);

  poseLeafBlade(point, normal, maturityOf(stem, grow), variation);
  point *= progress * size;                // scale
  point = rotate(tip.frame, axes * point); // turn
  point += tip.centre;                     // move
  point = bendInWind(point, plantHeight);
  normal = rotate(tip.frame, axes * normal);
  vLeafTint = leafTint;
}
