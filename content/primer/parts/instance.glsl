// What sets one stalk apart from the next. Needs hash.glsl.

struct Stalk {
  vec3 root;
  vec3 lean;
  float height;
  float hasHead;
  float dryness;
};

// Each instance has eight numbers of its own, from 0 to 1.
float instanceRandom(int which) {
  return hash01(uint(8 * gl_InstanceID + which));
}
