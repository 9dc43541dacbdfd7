// Hangs a heart on its twig, or lets it fall. Needs heart-instance.glsl and falling.glsl.

varying vec3 vHeart;  // the place on the heart, and how much light the heart gets

vec3 tumble(vec3 v, float roll, float pitch, float spin) {
  v.xy = turned(v.xy, roll);
  v.yz = turned(v.yz, pitch);
  v.zx = turned(v.zx, spin);
  return v;
}

void shapeVertex(inout vec3 point, inout vec3 normal) {
  vec4 shift = sharpened(footShift);
  float age = ageOfHeart();
  bool loose = luck(0) < fall;
  float drop = loose ? dropAt(age) : 0.0;
  float size = (loose ? sizeAt(age) : 1.0) * openingOf(traits.x + shift.w);

  // It flutters on the twig, rocks and spins in the air, and lies flat at last.
  float airborne = 4.0 * drop * (1.0 - drop);
  float whirl = 2.0 * PI * luck(3) + 9.0 * drop;
  float flutter = 0.3 * sway(1.3, 40.0 * luck(3));
  float roll = 1.1 * (luck(4) - 0.5) + 0.6 * airborne * sin(whirl);
  float pitch = mix(flutter - 0.7 * luck(5), -PI / 2.0, drop * drop * drop * drop);
  float spin = drop * 14.0 * (luck(6) - 0.5);

  vec3 home = column3.xyz + shift.xyz;
  float width = length(column0.xyz);
  vec3 landing = vec3(0.0, width * (0.02 + 0.1 * luck(7)), 0.0);
  landing.xz = home.xz + 0.15 * windStrength * min(abs(home.y), plantHeight) * windHeading;
  vec3 place = mix(bendInWind(home, plantHeight), landing, drop);
  place.xz += airborne * width * vec2(cos(whirl), sin(whirl));

  point = place + size * mat3(placement()) * tumble(position, roll, pitch, spin);
  normal = normalize(mat3(placement()) * tumble(normal, roll, pitch, spin));
  vHeart = vec3(position.xy, traits.y);
}
