// A clump stands for many thin leaves, so some light gets through to its far side.

void shadeSurface(inout Surface surface) {
  surface.transmission = 0.4 * surface.colour;
}
