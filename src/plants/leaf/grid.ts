import { BufferAttribute, BufferGeometry } from 'three';
import { leafBounds } from './outline.ts';
import type { LeafStyle } from './options.ts';

/**
 * `count` copies of a small grid that covers the flat leaf, merged, with a `leafIndex` attribute.
 * `rows` is rounded up to an even number, and one vertex of each grid lies on the stalk's foot.
 */
export function bladeGrids(style: LeafStyle, count: number, columns = 5, rows = 4): BufferGeometry {
  if (![count, columns - 1, rows - 1].every((value) => Number.isInteger(value) && value >= 0)) {
    throw new RangeError(`Cannot make ${count} leaf grids of ${columns} by ${rows} squares.`);
  }
  const { min, max } = leafBounds(style);
  const behind = Math.ceil((-min.x / max.x) * columns);
  const half = Math.ceil(rows / 2);
  const xs = [
    ...Array.from({ length: behind }, (_, column) => min.x * (1 - column / behind)),
    ...Array.from({ length: columns + 1 }, (_, column) => (max.x * column) / columns),
  ];
  const ys = Array.from({ length: 2 * half + 1 }, (_, row) => max.y * (row / half - 1));
  const grid = xs.flatMap((x) => ys.flatMap((y) => [x, y, 0]));

  const corners: number[] = [];
  for (let column = 0; column < xs.length - 1; column++) {
    for (let row = 0; row < ys.length - 1; row++) {
      const a = column * ys.length + row;
      const b = a + ys.length;
      // The diagonals mirror about the midrib, so that both halves bend alike.
      if (row < half) corners.push(a, b, a + 1, b, b + 1, a + 1);
      else corners.push(a, b, b + 1, a, b + 1, a + 1);
    }
  }
  return bladeCopies(grid, corners, count);
}

/** `count` copies of one flat mesh, merged, each vertex with the `leafIndex` of its copy. */
export function bladeCopies(flat: number[], corners: number[], count: number): BufferGeometry {
  const size = flat.length / 3;
  const positions = new Float32Array(count * flat.length);
  const leafIndices = new Float32Array(count * size);
  const indices = new Uint32Array(count * corners.length);
  for (let leaf = 0; leaf < count; leaf++) {
    positions.set(flat, leaf * flat.length);
    leafIndices.fill(leaf, leaf * size, (leaf + 1) * size);
    for (let at = 0; at < corners.length; at++) {
      indices[leaf * corners.length + at] = leaf * size + corners[at];
    }
  }

  const position = new BufferAttribute(positions, 3);
  return (
    new BufferGeometry()
      .setAttribute('position', position)
      // The shader makes the real normals, but three shades a mesh flat if it has none.
      .setAttribute('normal', position)
      .setAttribute('leafIndex', new BufferAttribute(leafIndices, 1))
      .setIndex(new BufferAttribute(indices, 1))
  );
}
