// A small or distant leaf: main veins and blotches, with no net and no bumps. Needs paint.glsl.

void shadeSurface(inout Surface surface) {
  Veins veins = findVeins();
  float toVein = min(veins.toMidrib, veins.toSide);
  float blotch = noise(4.0 * leaf.point + 20.0 + 90.0 * vLeafState.y);
  paintLeaf(surface, max(veins.midrib, veins.sides), toVein, blotch);

  // Shade on one flank of each vein stands in for the bumps.
  surface.colour *= 0.88 + 0.2 * smoothstep(0.0, 0.06, toVein);
}
