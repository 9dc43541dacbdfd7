// The one wind that moves every plant in the book. src/plants/core/wind.ts is its twin on the CPU.

// #region uniforms
uniform float windStrength;
uniform float swayClock;  // runs from 0 to 1, once in SWAY_LOOP seconds
uniform float gustPeriod;
uniform vec3 gustShape;   // rise, hold and settle, in seconds

// All that depends on where the mesh stands, in one uniform.
uniform vec4 gustFront;
#define windHeading gustFront.xy  // where it blows to, in the mesh's own x and z
#define gustClock gustFront.z     // seconds since the latest front passed the mesh's origin
#define gustSpeed gustFront.w

const float SWAY_LOOP = 256.0;
// #endregion

// #region gust
// #region envelope
// A Gaussian that has fallen to a tenth at x = 1.
float bell(float x) {
  return exp(-0.5 * 2.146 * 2.146 * x * x);
}

float gustEnvelope(float age) {
  float rise = gustShape.x, hold = gustShape.y, settle = gustShape.z;
  if (age <= 0.0) return 0.0;
  if (age < rise) return bell(1.0 - age / rise) * smoothstep(0.0, 0.3, age / rise);
  float x = max(0.0, age - rise - hold) / settle;
  return cos(1.1 * PI * x) * bell(x) * (1.0 - smoothstep(1.0, 1.5, x));
}
// #endregion

float gustAt(vec2 place) {
  float delay = dot(place, windHeading) / gustSpeed;
  return windStrength * gustEnvelope(mod(gustClock - delay, gustPeriod));
}
// #endregion

// #region bend
float sway(float frequency, float phase) {
  // A whole number of cycles in each loop hides the moment when the clock starts over.
  float cycles = floor(frequency * SWAY_LOOP + 0.5) * swayClock;
  return windStrength * sin(2.0 * PI * fract(cycles) + phase);
}

// Where the wind takes a point of a woody plant of this height.
vec3 bendInWind(vec3 point, float height) {
  vec3 p = point / height;
  float reach = max(p.y, 0.0) * max(p.y, 0.0);
  float lean = 0.11 * gustAt(point.xz) + 0.035 * sway(0.45, 3.0 * p.x + 2.0 * p.z - p.y);
  float wag = 0.025 * sway(0.7, 4.0 * p.z - 3.0 * p.x - 2.0 * p.y);
  vec2 push = lean * windHeading + wag * vec2(-windHeading.y, windHeading.x);
  // A leaning stem also dips, or it would get longer.
  float drop = 2.0 / 3.0 * dot(push, push) * p.y;
  return point + reach * height * vec3(push.x, -drop, push.y);
}
// #endregion
