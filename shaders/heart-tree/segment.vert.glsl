// Places one cylinder of wood. Needs heart-instance.glsl and wind.glsl.

varying vec3 vWood;  // around the branch as a point on a circle, and its birth as a share of the last

void shapeVertex(inout vec3 point, inout vec3 normal) {
  vec4 foot = sharpened(footShift), top = sharpened(topShift);
  float footBirth = traits.x + foot.w, topBirth = traits.y + top.w;
  // The radius at each end, as a multiple of the one in the matrix.
  vec2 widths = mix(traits.zw, vec2(1.0, moreTraits.w), curvature);

  // #region grow
  float lifetime = max(topBirth - footBirth, 1e-6);
  float grown = clamp((grow - footBirth) / lifetime, 0.0, 1.0);
  float along = position.y * grown;  // position.y is 0 at the foot and 1 at the top
  // #endregion
  // Wood is a thread when it is born, and thickens for as long as the tree grows.
  float birth = mix(footBirth, topBirth, along);
  float maturity = pow(clamp((grow - birth - 1e-4) / (0.95 - birth), 0.0, 1.0), 0.7);

  // The lower ring is tipped onto the top of the segment before, so that a bend opens no crack.
  vec3 spoke = mat3(placement()) * vec3(position.x, 0.0, position.z);
  vec3 heading = normalize(column1.xyz), before = moreTraits.xyz;
  spoke -= (1.0 - position.y) * dot(spoke, before) / (1.0 + dot(heading, before)) * (heading + before);

  vec3 centre = (placement() * vec4(0.0, along, 0.0, 1.0) + mix(foot, top, along)).xyz;
  point = bendInWind(centre + mix(widths.x, widths.y, along) * maturity * spoke, plantHeight);
  normal = normalize(spoke);
  vWood = vec3(position.xz, birth / 0.88);
}
