// Places one cylinder of wood. Needs instances.glsl and wind.glsl.
// segment.ts is its twin, and describes the attributes.

attribute vec2 births;
attribute vec2 sharpRadii;
attribute vec4 footShift, topShift;
attribute vec3 parentHeading;
attribute float taper;

varying vec3 vWood;  // around the branch as a point on a circle, and its birth as a share of the last

void shapeVertex(inout vec3 point, inout vec3 normal) {
  vec4 foot = scaleShift(footShift), top = scaleShift(topShift);
  float footBirth = births.x + foot.w, topBirth = births.y + top.w;
  // The radius at each end, as a multiple of the one in the matrix.
  vec2 radii = mix(sharpRadii, vec2(1.0, taper), curvature);

  float duration = max(topBirth - footBirth, 1e-6);
  float grown = clamp((grow - footBirth) / duration, 0.0, 1.0);
  float along = position.y * grown;  // position.y is 0 at the foot and 1 at the top
  // Wood is a thread when it is born, and thickens for as long as the tree grows.
  float birth = mix(footBirth, topBirth, along);
  float maturity = pow(clamp((grow - birth - 1e-4) / (0.95 - birth), 0.0, 1.0), 0.7);

  // The lower ring is tipped onto the top of the segment before, so that a bend opens no crack.
  vec3 radial = mat3(placementMatrix()) * vec3(position.x, 0.0, position.z);
  vec3 heading = normalize(column1.xyz);
  float tilt = (1.0 - position.y) * dot(radial, parentHeading) / (1.0 + dot(heading, parentHeading));
  radial -= tilt * (heading + parentHeading);

  vec3 centre = (placementMatrix() * vec4(0.0, along, 0.0, 1.0) + mix(foot, top, along)).xyz;
  point = bendInWind(centre + mix(radii.x, radii.y, along) * maturity * radial, plantHeight);
  normal = normalize(radial);
  vWood = vec3(position.xz, birth / 0.88);
}
