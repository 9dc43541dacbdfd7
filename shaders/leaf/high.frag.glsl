// A leaf seen close: a net between the veins, and a blade that swells between them.
// Needs paint.glsl.

uniform vec2 leafDetailStrength; // the strength of the net and of the bumps

// Worley noise, with one point in each square: half of F2 - F1, which is 0 on a cell's edge.
// #region voronoi
float voronoiEdgeDistance(vec2 point) {
  vec2 corner = floor(point - 0.5);
  float nearest = 9.0, second = 9.0;
  for (int i = 0; i < 4; i++) {
    vec2 square = corner + vec2(i & 1, i >> 1);
    uint bits = hash32(uint(square.x + 4096.0 * square.y));
    vec2 scatter = vec2(ivec2(bits & 255u, bits >> 24)) / 255.0;
    float away = distance(point, square + 0.15 + 0.7 * scatter);
    second = min(second, max(nearest, away));
    nearest = min(nearest, away);
  }
  return 0.5 * (second - nearest);
}
// #endregion

void shadeSurface(inout Surface surface) {
  Veins veins = findVeins();
  float toVein = min(veins.toMidrib, veins.toSide);

  vec2 place = leaf.point + 5.0 + 9.0 * vLeafState.y;
  float broad = noise(4.0 * place), fine = noise(23.0 * place);
  // A slant and a wobble hide the squares.
  vec2 slanted = mat2(0.8, 0.6, -0.6, 0.8) * place + 20.0;
  slanted += 0.014 * vec2(fine, -fine) + 0.06 * broad;
  float toNet = voronoiEdgeDistance(15.0 * slanted) / 15.0;
  float toFineNet = voronoiEdgeDistance(53.0 * slanted.yx) / 53.0;
  float net = 0.55 * lineCoverage(toNet, 0.1 * leafVeinWidth);
  net = max(net, 0.42 * lineCoverage(toFineNet, 0.07 * leafVeinWidth));

  float vein = max(max(veins.midrib, veins.sides), leafDetailStrength.x * net);
  paintLeaf(surface, vein, toVein, 0.78 * broad + 0.22 * fine);

  float height = 0.007 * (1.0 - exp(-30.0 * veins.toMidrib))
    * (1.0 - exp(-30.0 * veins.toSide));
  height += 0.0007 * leafDetailStrength.x * (1.0 - exp(-130.0 * toNet));

  // Where the blade is thicker, less light gets through. So it is along the flanks of a vein.
  float flank = (1.0 - vein) * exp(-1.2 * toVein / (leafVeinWidth + 1e-6));
  float cell = leafDetailStrength.x * smoothstep(0.0, 0.006, toFineNet);
  surface.transmission *= max(0.0, 1.3 - 75.0 * height - 0.14 * cell) * (1.0 - 0.75 * flank);

  // The height is in midribs, and relief is in world units.
  float worldSize = max(length(dFdx(vViewPosition)), length(dFdy(vViewPosition))) / leaf.pixelSize;
  float strength = leafDetailStrength.y * (gl_FrontFacing ? 1.0 : -1.0);
  surface.bump = strength * height * worldSize;
}
