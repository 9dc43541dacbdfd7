// Leaves and petals let light through, and wood does not.

uniform float translucency;

void shadeSurface(inout Surface surface) {
  surface.transmission = translucency * surface.colour;
}
