import { expect, test } from 'vitest';
import { shortName } from '../../../src/sandbox/fork/paths';

test('files of one name are told apart by as few folders as it takes', () => {
  const paths = [
    'content/figures/guide.ts',
    'src/botany/guide.ts',
    'src/botany/path.ts',
    'botany/guide.ts',
    'my-path.ts',
  ];
  expect(paths.map((path) => shortName(path, paths))).toEqual([
    'figures/guide.ts',
    'src/botany/guide.ts',
    'path.ts',
    'botany/guide.ts',
    'my-path.ts',
  ]);
});
