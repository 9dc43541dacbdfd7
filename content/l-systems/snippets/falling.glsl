// Takes the place of the program's heartGlsl, after the primer's hashGlsl.
// #region falling
attribute float birth;

float dropAt(float age) {
  return smoothstep(0.15, 0.7, age);
}

float sizeAt(float age) {
  return smoothstep(0.0, 0.12, age) * (1.0 - smoothstep(0.9, 1.0, age));
}

vec3 shapeVertex() {
  bool loose = instanceRandom(0) < 0.2;
  float period = mix(12.0, 21.0, instanceRandom(1));
  float age = fract(time / period + instanceRandom(2));
  float drop = loose ? dropAt(age) : 0.0;
  float size = smoothstep(birth, birth + 0.12, grow) * (loose ? sizeAt(age) : 1.0);

  // On the way down it spins, and goes from hanging to lying flat.
  float width = length(instanceMatrix[0].xyz);
  vec3 hanging = mat3(instanceMatrix) * position;
  vec3 lying = width * vec3(position.x, 0.0, -position.y);
  vec3 offset = mix(hanging, lying, drop * drop);
  float spin = 14.0 * (instanceRandom(3) - 0.5) * drop;
  offset.xz = mat2(cos(spin), sin(spin), -sin(spin), cos(spin)) * offset.xz;

  vec3 notch = instanceMatrix[3].xyz;
  notch.y = mix(notch.y, width * (0.02 + 0.1 * instanceRandom(4)), drop);
  return notch + size * offset;
}
// #endregion
