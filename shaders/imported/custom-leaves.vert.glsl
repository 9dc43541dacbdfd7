// Poses an imported leaf as the procedural one is posed, and keeps its relief on top.
// Goes after leaf/pose.vert.glsl, and stands in for its poseLeafBlade.

void poseCustomLeaf(inout vec3 point, inout vec3 normal, float unfold, float variation) {
  float relief = point.z;
  vec2 slope = normal.xy;
  poseLeafBlade(point, normal, unfold, variation);
  point += relief * normal;
  normal = normalize(normal + vec3(slope, 0.0));
}

#define poseLeafBlade poseCustomLeaf
