import { expect, test } from 'vitest';
import { checkValues, checkView, figureAt } from '../../../src/book/checks.ts';
import { highlight } from '../../../src/book/highlight.ts';
import { cutRegion } from '../../../src/book/regions.ts';
import { checkRole } from '../../../src/book/roles.ts';

const at = 'content/branches/index.mdx:12';

test.each([
  [{ gorw: 1 }, 'there is no param "gorw"'],
  [{ constructor: 1 }, 'there is no param "constructor"'],
  [{ grow: 2 }, '"grow" must be a number from 0 to 1, not 2'],
  [{ grow: '1' }, '"grow" must be a number'],
  [{ segments: 8.5 }, '"segments" must be a whole number'],
  [{ a: [1] }, '"a" must be a list of 2 numbers'],
])('a step with %o is blamed by file and line', async (values, cause) => {
  const { figure } = await figureAt(at, 'guide');
  expect(() => checkValues(at, figure, values)).toThrow(`${at}: ${cause}`);
});

test('so are a missing figure, role and camera field', async () => {
  await expect(figureAt(at, 'moss')).rejects.toThrow(`${at}: there is no figure`);
  expect(() => checkRole(at, 'moss')).toThrow(`${at}: content/branches/roles.ts has no role`);
  expect(() => checkView(at, { yaw: 1 })).toThrow(`${at}: the camera has no "yaw"`);
  expect(() => checkView(at, { target: [1] })).toThrow('3 numbers');
});

test('a region is cut without its indent or the markers inside it', () => {
  const source = [
    'a',
    '  // #region out',
    '  b',
    '    // #region in',
    '    c',
    '    // #endregion',
    '  // #endregion',
  ].join('\r\n');
  expect(cutRegion(source, 'out')).toBe('b\n  c');
  expect(cutRegion(source, 'in')).toBe('c');
  expect(cutRegion(source, 'ou')).toBeUndefined();
});

test('an excerpt colours the identifiers that have roles, and escapes the rest', async () => {
  const html = await highlight('a<b; // a', 'x.glsl', new Map([['a', 'radius']]));
  expect(html.match(/role-radius/g)).toHaveLength(1);
  expect(html).toContain('&lt;b');
});
