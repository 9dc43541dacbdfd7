// The life of a heart that falls, from the clock alone. Needs hash.glsl and wind.glsl.
// src/plants/heart-tree/falling.ts is its twin on the CPU.

uniform float fall;  // the share of hearts that come loose
// Each of these is 1, except in the figure that shows what they are for.
uniform float varyPhase, varyPeriod, easing;

// One of eight repeatable numbers that belong to this heart.
float luck(int which) {
  return hash01(uint(8 * gl_InstanceID + which + 1));
}

// #region life
// swayClock runs from 0 to 1 in 256 seconds, and starts over.
float ageOfHeart() {
  float ownLives = floor(12.0 + 10.0 * luck(1));
  float lives = mix(16.0, ownLives, varyPeriod);
  float phase = varyPhase * luck(2);
  return fract(lives * swayClock + phase);
}

float dropAt(float age) {
  return smoothstep(0.15, 0.7, age);
}

float sizeAt(float age) {
  float eased = smoothstep(0.0, 0.12, age) * (1.0 - smoothstep(0.9, 1.0, age));
  return mix(1.0, eased, easing);
}
// #endregion
