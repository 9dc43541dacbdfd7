import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { chapterTagPattern } from '../../../scripts/lib/test-run.ts';

test('a chapter’s pattern matches its own tag and no longer one', () => {
  const pattern = new RegExp(chapterTagPattern('tree'));
  const titles = ['grows @tree', '@tree sways', 'a tree', '@trees', '@box-tree', '@tree-ferns'];
  expect(titles.filter((title) => pattern.test(title))).toEqual(['grows @tree', '@tree sways']);
});

test('an unknown chapter is refused before the build, with the names that there are', () => {
  const command = ['scripts/test-chapter.ts', 'gras'];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^There is no chapter "gras"\.\nUsage: .*\|grass\|/);
});
