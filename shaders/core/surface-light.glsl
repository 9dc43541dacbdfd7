// Lights a Surface: relief tilts the normal, and every light also shines through from behind.

Surface surface;

// Mikkelsen 2010, "Bump Mapping Unparametrized Surfaces on the GPU".
vec3 tiltByRelief(vec3 normal, vec3 position) {
  vec3 acrossX = cross(dFdy(position), normal);
  vec3 acrossY = cross(normal, dFdx(position));
  float area = dot(dFdx(position), acrossX);
  vec3 slope = dFdx(surface.relief) * acrossX + dFdy(surface.relief) * acrossY;
  return abs(area) < 1e-20 ? normal : normalize(normal - slope / area);
}

void shineThrough(IncidentLight light, vec3 normal, inout ReflectedLight result) {
  float fromBehind = max(0.0, -dot(normal, light.direction));
  result.directDiffuse += fromBehind * light.color * surface.glow * RECIPROCAL_PI;
}
