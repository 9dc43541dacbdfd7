import { Color, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { bakePart } from '../../../../src/plants/core/bake.ts';

test('a baked part keeps every vertex, and the triangles with a grown corner', () => {
  const part = bakePart('strip', 4, [0, 1, 2, 1, 3, 2], (index) => ({
    point: new Vector3(index, 0, 0),
    normal: new Vector3(0, index, 0),
    colour: new Color(0, 0, index),
    grown: index === 0,
  }));
  expect([...part.indices]).toEqual([0, 1, 2]);
  const last = [part.positions, part.normals, part.colours].map((array) => [...array.slice(9)]);
  expect(last.join(' ')).toBe('3,0,0 0,3,0 0,0,3');
});
