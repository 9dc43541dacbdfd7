import { expect, test } from 'vitest';
import { shortName } from '../../../src/sandbox/fork/paths.ts';

test('files of one name are told apart by as few folders as it takes', () => {
  const paths = [
    'content/figures/guide.ts',
    'src/plants/stem/guide.ts',
    'src/plants/stem/path.ts',
    'stem/guide.ts',
    'my-path.ts',
  ];
  expect(paths.map((path) => shortName(path, paths))).toEqual([
    'figures/guide.ts',
    'plants/stem/guide.ts',
    'path.ts',
    'stem/guide.ts',
    'my-path.ts',
  ]);
});
