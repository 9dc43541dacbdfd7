// The cycle of a heart that falls, from the clock alone. Needs hash.glsl and wind.glsl.
// falling.ts is the twin of this file on the CPU.

uniform float fall;  // the share of hearts that come loose
// Each of these is 1, except in the figure that shows what they are for.
uniform float varyPhase, varyPeriod, easing;

// One of eight repeatable numbers that belong to this heart.
float instanceHash(int channel) {
  return hash01(uint(8 * gl_InstanceID + channel + 1));
}

// swayClock runs from 0 to 1 in 256 seconds, and starts over.
float ageOfHeart() {
  float variedCycles = floor(12.0 + 10.0 * instanceHash(1));
  float cycles = mix(16.0, variedCycles, varyPeriod);
  float phase = varyPhase * instanceHash(2);
  return fract(cycles * swayClock + phase);
}

float dropAt(float age) {
  return smoothstep(0.15, 0.7, age);
}

float sizeAt(float age) {
  float eased = smoothstep(0.0, 0.12, age) * (1.0 - smoothstep(0.9, 1.0, age));
  return mix(1.0, eased, easing);
}
