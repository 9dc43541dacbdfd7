import { expect, test } from 'vitest';
import { describeTemplate } from '../../../src/book/sandbox.ts';
import { projectFiles } from '../../../src/sandbox/export/project.ts';

test('a project carries the readers, and the fork’s own copy of one wins', async () => {
  const fork = { name: 'a', entry: 'a.ts', files: { 'src/formats/text.ts': '// mine' } };
  const files = projectFiles(fork, await describeTemplate(), '');
  expect(files['src/formats/text.ts']).toBe('// mine');
  expect(files['src/formats/svg/guides.ts']).toContain('readSvgGuides');
  expect(JSON.parse(files['package.json']).dependencies).toHaveProperty('svg-pathdata');
}, 60_000);
