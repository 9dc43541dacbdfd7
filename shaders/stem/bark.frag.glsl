// Bark without a texture: green and smooth behind the tip, brown and furrowed with age.
// Needs noise.glsl.

uniform vec3 shootColour;
uniform float greenTipLength; // the length behind the tip over which shoot turns to wood
uniform float barkScale;      // above 1 the pattern is squeezed along the stem

varying vec3 vBark;
varying float vBehindTip;

void shadeSurface(inout Surface surface) {
  vec2 around = vBark.xy;
  float along = vBark.z * barkScale;
  float age = smoothstep(0.1, 1.0, vBehindTip / greenTipLength);

  // Noise of the circle's x and of its y meets itself all the way round, with no seam.
  float grain = noise(vec2(5.0 * around.x + 9.0, 0.7 * along))
    + noise(vec2(5.0 * around.y + 31.0, 0.6 * along + 5.0));
  float ridge = smoothstep(0.0, 0.55, abs(grain - 1.0));
  float blotch = noise(vec2(0.8 * around.x + 50.0, 0.3 * along));

  // A pale scar every six radii, where a leaf once grew.
  float fromScar = abs(mod(along + 0.2 * around.x, 6.0) - 3.0);
  float scar = 1.0 - smoothstep(0.05, 0.3, fromScar);

  vec3 wood = surface.colour * mix(0.6, 1.2, ridge) * mix(0.75, 1.3, blotch);
  vec3 shoot = shootColour * mix(0.85, 1.1, ridge);
  surface.colour = mix(shoot, wood, age) * (1.0 + 0.7 * scar);
  surface.roughness = mix(0.45, 0.85, age);
}
