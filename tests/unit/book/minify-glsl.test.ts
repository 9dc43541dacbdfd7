import { expect, test } from 'vitest';
import { minifyGlsl } from '../../../src/book/minify-glsl.ts';

test.each([
  ['float a = b * (1.0 - c); // why\n\n  return a;', 'float a=b*(1.0-c);return a;'],
  ['a - -b + +c', 'a- -b+ +c'],
  ['return .5;', 'return .5;'],
  ['int/* gap */a;', 'int a;'],
  ['a;\n  #define B (x) // why\nb;\n#endif\n', 'a;\n#define B (x)\nb;\n#endif'],
  ['// #region name\na;', 'a;'],
])('%j is squeezed to the same tokens', (source, squeezed) => {
  expect(minifyGlsl(source)).toBe(squeezed);
});
