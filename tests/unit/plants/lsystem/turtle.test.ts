import { expect, test } from 'vitest';
import { draw, rounded, tipOf } from './drawing.ts';

test.each([
  ['F', [0, 1, 0]],
  ['fgF(2)', [0, 4, 0]],
  ['F(-2)', [0, -2, 0]],
  ['G', [0, 1, 0]],
  ['+F', [-1, 0, 0]],
  ['-F', [1, 0, 0]],
  ['&F', [0, 0, -1]],
  ['^F', [0, 0, 1]],
  ['\\+F', [0, 0, -1]],
  ['/+F', [0, 0, 1]],
  ['|F', [0, -1, 0]],
  ['+(30)F', [-0.5, 0.866, 0]],
  ['[+F]F', [0, 1, 0]],
  ['+/(37)$^F', [0, 1, 0]],
  ['+/(37)@v^F', [0, 1, 0]],
  ['$+F', [-1, 0, 0]],
  ['[F%F[F]F]+F', [-1, 0, 0]],
  ['F%F[F]', [0, 1, 0]],
  ['@Gs.g+g.@Ge', [-1, 1, 0]],
])('%s ends at %j', (word, tip) => {
  expect(tipOf(draw(word))).toEqual(tip);
});

test('a segment knows its parent, module, distance, width and colour', () => {
  const { segments, bounds, reach } = draw("!(2)F(3)[+!'F%F]f'(7)F");
  expect(segments.count).toBe(3);
  expect([...segments.parents]).toEqual([-1, 0, 0]);
  expect([...segments.modules]).toEqual([1, 6, 12]);
  expect([...segments.distances]).toEqual([0, 3, 4]);
  expect([...segments.colours]).toEqual([0, 1, 7]);
  expect(rounded(segments.radii)).toEqual([1, 0.7071, 1]);
  expect(rounded(segments.frames.slice(9, 18))).toEqual([-1, 0, 0, 0, -1, 0, 0, 0, 1]);
  expect([bounds, reach]).toEqual([{ min: [-1, 0, 0], max: [0, 5, 0] }, 5]);
});

test('subscripted Fs and the symbols after draw: draw', () => {
  expect(draw('Fl L R X', 'words: Fl\ndraw: L, R').segments.count).toBe(3);
});

test('tropism turns the heading by e |H × T| after each segment', () => {
  const tip = tipOf(draw('-FF', 'tropism: 0, -1, 0\nelasticity: 0.3'));
  expect(tip).toEqual(rounded([1 + Math.cos(0.3), -Math.sin(0.3), 0]));
});

test('the three-dimensional Hilbert curve visits every point of its cube once', () => {
  const { segments, bounds } = draw('X', 'n=3\nX -> ^\\XF^\\XFX-F^//XFX&F+//XFX-F/X-/');
  const points = Array.from({ length: segments.count }, (_, i) =>
    rounded(segments.ends.slice(i * 3, i * 3 + 3)).join(),
  );
  expect(new Set(points).size).toBe(511);
  expect(rounded(bounds.max.map((max, axis) => max - bounds.min[axis]))).toEqual([7, 7, 7]);
});

test('polygons take their corners from steps and dots, and may nest', () => {
  const { polygons } = draw("F'{f-f-f-f}{.g[{.g.+g.}].-g.}{f}");
  expect([...polygons.firstCorner]).toEqual([0, 4, 7, 10]);
  expect(rounded(polygons.corners.slice(0, 12))).toEqual([0, 1, 0, 0, 2, 0, 1, 2, 0, 1, 1, 0]);
  expect([polygons.colours[0], polygons.parents[0], polygons.distances[0]]).toEqual([1, 0, 1]);
});

test('too much to draw is said, not cut', () => {
  expect(draw('FFF', '', 3).segments.count).toBe(3);
  expect(() => draw('FFFF', '', 3)).toThrow('4 segments are too many to draw: the limit is 3.');
  expect(() => draw('{f+f+f+f+f}', '', 3)).toThrow(/corners are too many/);
  expect(() => draw('F(1e300)')).toThrow(/too large/);
});

test('a word that draws nothing has an empty skeleton', () => {
  expect(draw('AB')).toMatchObject({
    segments: { count: 0 },
    reach: 0,
    bounds: { max: [0, 0, 0] },
  });
});
