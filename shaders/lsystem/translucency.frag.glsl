// Leaves and petals let light through, and wood does not.

uniform float translucency;

void shadeSurface(inout Surface surface) {
  surface.glow = translucency * surface.colour;
}
