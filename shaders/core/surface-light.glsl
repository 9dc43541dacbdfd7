// Lights a Surface: its bumps tilt the normal, and every light also shines through from behind.

Surface surface;

// Mikkelsen 2010, "Bump Mapping Unparametrized Surfaces on the GPU".
vec3 perturbNormal(vec3 normal, vec3 position) {
  vec3 acrossX = cross(dFdy(position), normal);
  vec3 acrossY = cross(normal, dFdx(position));
  float area = dot(dFdx(position), acrossX);
  vec3 slope = dFdx(surface.bump) * acrossX + dFdy(surface.bump) * acrossY;
  return abs(area) < 1e-20 ? normal : normalize(normal - slope / area);
}

void addTransmission(IncidentLight light, vec3 normal, inout ReflectedLight result) {
  float fromBehind = max(0.0, -dot(normal, light.direction));
  result.directDiffuse += fromBehind * light.color * surface.transmission * RECIPROCAL_PI;
}
