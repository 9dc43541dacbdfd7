// A modelled leaf brings its own colours. Each copy is shaded a little apart from the next.

varying vec2 vBladeState;

void shadeSurface(inout Surface surface) {
  surface.colour *= 0.7 + 0.3 * fract(7.0 * vBladeState.y);
  surface.glow = 0.7 * surface.colour;
}
