// What a plant's fragment shader fills in. three.js then lights it.

struct Surface {
  vec3 colour;
  float roughness;
  // Height of fine bumps, in world units. It tilts the normal and moves nothing.
  float bump;
  // The colour of light that comes through from behind.
  vec3 transmission;
};
