// #region rotate
// Turns a vector by a quaternion, which must have length 1.
vec3 rotate(vec4 q, vec3 v) {
  return (q.w * q.w - dot(q.xyz, q.xyz)) * v
    + 2.0 * dot(q.xyz, v) * q.xyz
    + 2.0 * q.w * cross(q.xyz, v);
}
// #endregion

// #region blend
vec4 nlerp(vec4 from, vec4 to, float fraction) {
  // q and -q are the same rotation: take the nearer one.
  if (dot(from, to) < 0.0) to = -to;
  return normalize(mix(from, to, fraction));
}
// #endregion
