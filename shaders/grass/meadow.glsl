// Works a blade out from its number. Needs hash.glsl and blade.glsl.
// src/plants/grass/meadow.ts is its twin on the CPU.

uniform float fieldSize;
uniform vec2 bladeSize;  // height and width of a typical blade
uniform uint fieldSeed;

const float PATCHES = 32.0;

// Cuts 32 bits into four numbers in [0, 1).
vec4 dice(uint bits) {
  return vec4(ivec4(bits, bits >> 8, bits >> 16, bits >> 24) & 255) / 256.0;
}

// Smooth noise in [0, 1] that repeats with the field. `cells` is a power of two.
float clumps(vec2 place, int cells) {
  vec2 point = place * float(cells);
  ivec4 edges = (ivec2(point).xyxy + ivec4(0, 0, 1, 1)) & (cells - 1);
  uvec4 ids = uvec4(edges.xzxz + cells * edges.yyww + cells) + fieldSeed;
  vec2 blend = smoothstep(0.0, 1.0, fract(point));
  vec2 rows = mix(vec2(hash01(ids.x), hash01(ids.z)), vec2(hash01(ids.y), hash01(ids.w)), blend.x);
  return mix(rows.x, rows.y, blend.y);
}

// `cell` is the patch's place in the mesh, and `home` is the patch of the field that it repeats.
Blade sow(vec2 cell, vec2 home, float number) {
  int id = (int(number) * int(PATCHES) + int(home.y)) * int(PATCHES) + int(home.x);
  uint place = hash32(fieldSeed + uint(id));
  vec2 inPatch = vec2(ivec2(place & 0xffffu, place >> 16)) / 65536.0;
  vec4 shape = dice(hash32(place));
  vec4 nature = dice(hash32(place + 1u));
  float tuft = clumps((home + inPatch) / PATCHES, 64);
  float drift = clumps((home + inPatch) / PATCHES, 16);

  Blade blade;
  blade.root = (cell + inPatch) * fieldSize / PATCHES;
  blade.height = bladeSize.x * (0.65 + 0.5 * shape.x) * (0.6 + 0.65 * tuft + 0.3 * drift);
  blade.width = bladeSize.y * (0.7 + 0.6 * shape.y);
  blade.facing = 2.0 * PI * shape.z;
  blade.droop = 0.15 + 0.85 * shape.w;

  // A limp blade swings further and more slowly.
  float limp = nature.x;
  blade.amplitude = 0.1 + 0.2 * limp;
  blade.frequency = 0.875 - 0.5 * limp;
  blade.phase = 2.0 * PI * nature.y;
  blade.give = 1.0 + 0.7 * limp;
  blade.lag = bladeSize.x * (3.0 * drift + tuft - 2.0);

  blade.dryness = smoothstep(0.42, 1.0, 0.65 * drift + 0.35 * nature.z);
  blade.brightness = 0.45 + 0.45 * nature.w + 0.55 * tuft;
  return blade;
}
