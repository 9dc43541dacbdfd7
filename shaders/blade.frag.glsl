// A blade is thin: light that falls on its back comes through, yellower than it went in.

centroid varying vec3 vBladeColour;

void shadeSurface(inout Surface surface) {
  surface.colour *= vBladeColour;
  surface.glow = surface.colour * vec3(1.1, 1.0, 0.55);
}
