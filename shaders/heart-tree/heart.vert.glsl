// Hangs a heart on its twig, or lets it fall. Needs instances.glsl and falling.glsl.
// heart.ts is its twin, and describes the attributes.

attribute float birth;
attribute vec4 shift;
attribute float light;

varying vec3 vHeart;  // the position on the heart, and how much light the heart gets

vec3 tumble(vec3 v, float roll, float pitch, float yaw) {
  v.xy = rotate2d(v.xy, roll);
  v.yz = rotate2d(v.yz, pitch);
  v.zx = rotate2d(v.zx, yaw);
  return v;
}

void shapeVertex(inout vec3 point, inout vec3 normal) {
  vec4 offset = scaleShift(shift);
  float age = ageOfHeart();
  bool loose = instanceHash(0) < fall;
  float drop = loose ? dropAt(age) : 0.0;
  float size = (loose ? sizeAt(age) : 1.0) * openingOf(birth + offset.w);

  // It flutters on the twig, rocks and spins in the air, and lies flat at last.
  float airborne = 4.0 * drop * (1.0 - drop);
  float whirl = 2.0 * PI * instanceHash(3) + 9.0 * drop;
  float flutter = 0.3 * sway(1.3, 40.0 * instanceHash(3));
  float roll = 1.1 * (instanceHash(4) - 0.5) + 0.6 * airborne * sin(whirl);
  float pitch = mix(flutter - 0.7 * instanceHash(5), -PI / 2.0, drop * drop * drop * drop);
  float yaw = drop * 14.0 * (instanceHash(6) - 0.5);

  vec3 anchor = column3.xyz + offset.xyz;
  float width = length(column0.xyz);
  vec3 landing = vec3(0.0, width * (0.02 + 0.1 * instanceHash(7)), 0.0);
  landing.xz = anchor.xz + 0.15 * windStrength * min(abs(anchor.y), plantHeight) * windHeading;
  vec3 origin = mix(bendInWind(anchor, plantHeight), landing, drop);
  origin.xz += airborne * width * vec2(cos(whirl), sin(whirl));

  point = origin + size * mat3(placementMatrix()) * tumble(position, roll, pitch, yaw);
  normal = normalize(mat3(placementMatrix()) * tumble(normal, roll, pitch, yaw));
  vHeart = vec3(position.xy, light);
}
