/** The one small mesh that all the instances of a kind share. */
export interface UnitShape {
  positions: number[];
  normals: number[];
  indices: number[];
}

/** An open tube of radius 1 from y = 0 to y = 1. */
export function unitTube(sides: number, pieces = 1): UnitShape {
  const shape: UnitShape = { positions: [], normals: [], indices: [] };
  for (let ring = 0; ring <= pieces; ring++) {
    for (let side = 0; side < sides; side++) {
      const angle = (2 * Math.PI * side) / sides;
      shape.positions.push(Math.sin(angle), ring / pieces, Math.cos(angle));
      shape.normals.push(Math.sin(angle), 0, Math.cos(angle));
      const [here, next] = [ring * sides + side, ring * sides + ((side + 1) % sides)];
      if (ring < pieces)
        shape.indices.push(here, next, next + sides, here, next + sides, here + sides);
    }
  }
  return shape;
}

/** A heart 1 wide that hangs from its notch, as `angle` goes once round. */
export function heartOutline(angle: number): [x: number, y: number] {
  const wave = (times: number): number => Math.cos(times * angle);
  const x = 16 * Math.sin(angle) ** 3;
  const y = 13 * wave(1) - 5 * wave(2) - 2 * wave(3) - wave(4);
  return [x / 32, (y - 5) / 32];
}

/** A fan of triangles that faces +z, domed a little so that light varies across it. */
export function unitHeart(pointsPerSide: number): UnitShape {
  // The curve's speed falls to zero at the notch and the point, where even samples would bunch.
  const half = Array.from({ length: pointsPerSide }, (_, index) => {
    return 0.5 + (1.95 * index) / (pointsPerSide - 1);
  });
  const angles = [0, ...half, Math.PI, ...half.map((angle) => -angle).reverse()];
  const shape: UnitShape = { positions: [], normals: [], indices: [] };
  for (const [x, y] of [[0, -0.2], ...angles.map(heartOutline)]) {
    const [across, up] = [x, y + 0.2];
    shape.positions.push(x, y, 0.12 - 0.5 * (across ** 2 + up ** 2));
    shape.normals.push(...[across, up, 1].map((part) => part / Math.hypot(across, up, 1)));
  }
  angles.forEach((_, index) => shape.indices.push(0, 1 + ((index + 1) % angles.length), 1 + index));
  return shape;
}
