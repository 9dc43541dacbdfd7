// A low sun, streaks of cloud, and hills that stand in mist. Needs noise.glsl.

uniform vec3 toSun;
uniform vec3 zenith, horizon, glow, cloud, hills, haze;

varying vec3 vDirection;
varying vec2 vLand;

void main() {
  vec3 direction = normalize(vDirection);
  float up = max(direction.y, 0.0);
  float fromSun = distance(direction, toSun);

  vec3 colour = mix(zenith, horizon, exp(-8.0 * up));
  float halo = 1.0 / (1.0 + 34.0 * fromSun * fromSun);
  colour = mix(colour, glow, halo);

  // Clouds lie on a ceiling, so they crowd together toward the horizon.
  vec2 ceiling = direction.xz / (up + 0.06) * vec2(1.1, 1.5) + 40.0;
  float wisp = noise(4.3 * ceiling);
  float cover = 0.6 * noise(ceiling + 0.4 * wisp) + 0.28 * wisp + 0.12 * noise(11.0 * ceiling);
  cover = smoothstep(0.48, 0.8, cover) * smoothstep(0.03, 0.16, up);
  colour = mix(colour, mix(cloud, 1.15 * glow, halo), 0.75 * cover * (1.0 - vLand.x));

  float disc = 1.0 - smoothstep(0.016, 0.021, fromSun);
  colour += vec3(1.0, 0.85, 0.6) * (disc * (1.0 - vLand.x) + 0.55 * exp(-26.0 * fromSun));
  colour = mix(colour, hills, vLand.y * (1.0 - 0.6 * halo));

  // At the horizon and below it, all is the colour of the fog in which the ground ends.
  gl_FragColor = vec4(mix(haze, colour, smoothstep(0.0, 0.036, up)), 1.0);
  #include <tonemapping_fragment>
  #include <colorspace_fragment>
}
