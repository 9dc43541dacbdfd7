import { BufferGeometry, Float32BufferAttribute } from 'three';

/** A tube of height 1: rings of vertices, with two triangles in each gap. */
export function tubeGeometry(
  rows: number,
  sides: number,
  radiusAt: (h: number) => number,
): BufferGeometry {
  const [positions, normals, indices]: number[][] = [[], [], []];
  for (let row = 0; row <= rows; row++) {
    const h = row / rows;
    const radius = radiusAt(h);
    for (let side = 0; side < sides; side++) {
      const angle = (2 * Math.PI * side) / sides;
      positions.push(radius * Math.sin(angle), h, radius * Math.cos(angle));
      normals.push(Math.sin(angle), 0, Math.cos(angle));
      const here = row * sides + side;
      const next = row * sides + ((side + 1) % sides);
      if (row < rows) indices.push(here, next, here + sides, next, next + sides, here + sides);
    }
  }
  return new BufferGeometry()
    .setAttribute('position', new Float32BufferAttribute(positions, 3))
    .setAttribute('normal', new Float32BufferAttribute(normals, 3))
    .setIndex(indices);
}
