// Ivy that a gust has lifted shows its pale underside, as the grass does. Follows ivy/pose.vert.glsl.
#undef shapeVertex

void shapeVertex(inout vec3 point, inout vec3 normal) {
  hangLeaf(point, normal);
  float lifted = clamp(gustAt(ivyAnchor.xz), 0.0, 1.0) * (0.3 + 0.7 * ivyAngles.w);
  vLeafTint = mix(vLeafTint, vec3(9.0, 5.5, 6.0), lifted);
}
