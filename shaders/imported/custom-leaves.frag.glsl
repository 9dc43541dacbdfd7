// An imported leaf has its own colours. Each copy's brightness varies a little.

varying vec2 vLeafState;

void shadeSurface(inout Surface surface) {
  surface.colour *= 0.7 + 0.3 * fract(7.0 * vLeafState.y);
  surface.transmission = 0.7 * surface.colour;
}
