import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinChains } from '../../../src/formats/chains.ts';
import { fitGuides } from '../../../src/formats/index.ts';

/** Pieces written as "x,y x,y | x,y x,y". */
const parse = (text) =>
  text.split(' | ').map((piece) => piece.split(' ').map((xy) => [...xy.split(',').map(Number), 0]));

test.each([
  ['keeps the drawn direction', '0,1 0,0 | 0,2 0,1', '0,2 0,1 0,0'],
  ['starts low where segments disagree', '0,2 0,1 | 0,0 0,1', '0,0 0,1 0,2'],
  ['closes a loop', '0,0 1,0 | 1,1 1,0 | 1,1 0,0', '0,0 1,0 1,1 0,0'],
  ['drops repeats and dots', '0,0 0,1 | 0,1 0,0 | 0,1 0,1 | 0,1 0,2', '0,0 0,1 0,2'],
  ['goes straight through a fork', '0,0 0,1 | 0,1 1,2 | 0,1 0,2', '0,0 0,1 0,2 | 0,1 1,2'],
  ['keeps a crossing apart', '0,1 1,1 | 1,0 1,1 | 1,1 1,2 | 1,1 2,1', '0,1 1,1 2,1 | 1,0 1,1 1,2'],
  [
    'starts a drooping twig at its junction',
    '0,0 0,5 | 0,5 0,9 | 2,3 1,5 | 0,5 1,5',
    '0,0 0,5 0,9 | 0,5 1,5 2,3',
  ],
  ['joins strokes head to tail', '0,2 0,3 0,4 | 0,0 0,1 0,2', '0,0 0,1 0,2 0,3 0,4'],
  ['leaves two strokes from one root', '0,0 1,1 2,2 | 0,0 0,1 0,2', '0,0 1,1 2,2 | 0,0 0,1 0,2'],
])('%s', (_, pieces, chains) => expect(joinChains(parse(pieces))).toEqual(parse(chains)));

test('recovers a path from its segments in any order and direction', () => {
  const path = Array.from({ length: 12 }, (_, i) => [Math.cos(i), i, Math.sin(i)]);
  const segments = path.slice(1).map((point, i) => [path[i], point]);
  const shuffled = fc.shuffledSubarray(segments, { minLength: segments.length });
  fc.assert(
    fc.property(shuffled, fc.nat(2 ** 11 - 2), (order, flips) => {
      const pieces = order.map((piece, i) => ((flips >> i) & 1 ? piece.toReversed() : piece));
      expect(joinChains(pieces)).toEqual([path]);
    }),
  );
});

test('uses every segment of any graph exactly once', () => {
  const point = fc.tuple(fc.nat(2), fc.nat(2), fc.nat(1));
  const key = (a, b) => [a.join(), b.join()].sort().join(' ');
  fc.assert(
    fc.property(fc.array(fc.tuple(point, point), { size: 'medium' }), (segments) => {
      const real = segments.filter(([a, b]) => a.join() !== b.join());
      const used = joinChains(segments).flatMap((c) => c.slice(1).map((p, i) => key(c[i], p)));
      expect(used.sort()).toEqual([...new Set(real.map(([a, b]) => key(a, b)))].sort());
    }),
  );
});

test('fits guides to the tightest side of a box that stands on the ground', () => {
  const [points] = parse('10,5 18,5 18,9');
  const paths = [{ name: 'a', points, length: 12 }];
  expect(fitGuides(paths, { width: 2, height: 2, depth: 2 })).toEqual([
    { name: 'a', points: parse('-1,0 1,0 1,1')[0], length: 3 },
  ]);
  expect(fitGuides(paths, { height: 2 })[0].length).toBe(6);
  expect(fitGuides(paths, { depth: 2 })[0].length).toBe(12);
  expect(() => fitGuides(paths, { height: 0 })).toThrow(/above 0/);
});
