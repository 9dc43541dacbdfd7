import { applyEdits, type Solution, type TextEdit } from '../sandbox/solution.ts';
import { chapterAt, checkValues, fail, figureAt } from './checks.ts';
import { readSources } from './sources.ts';

const modules = import.meta.glob<Solution>('/content/*/exercises/*.ts', { import: 'default' });
const chapters = import.meta.glob<string>('/content/*/index.mdx', {
  query: '?raw',
  import: 'default',
});

/** The whole lines that one edit takes out and puts in. */
export interface Hunk {
  file: string;
  removed: string[];
  added: string[];
}

/** An exercise's solution, checked against the figure in its chapter's sandbox. */
export async function solutionAt(
  at: string,
  name: string,
): Promise<{ solution: Solution; hunks: Hunk[] }> {
  const chapter = `/content/${chapterAt(at)}`;
  const path = `${chapter}/exercises/${name}.ts`;
  const solution =
    (await modules[path]?.()) ?? fail(at, `there is no solution at ${path.slice(1)}`);

  const prose = await chapters[`${chapter}/index.mdx`]();
  const [, figureName] =
    /<Sandbox\s[^>]*?figure="([^"]+)"/.exec(prose) ??
    fail(at, 'an exercise needs a <Sandbox> in its chapter');
  checkValues(at, (await figureAt(at, figureName)).figure, solution.values ?? {});

  let files = await readSources();
  const hunks = solution.edits.map((edit) => {
    const before = files[edit.file];
    try {
      files = applyEdits(files, [edit]);
    } catch (error) {
      fail(at, `in ${path.slice(1)}, ${(error as Error).message}`);
    }
    return hunkOf(edit, before, files[edit.file]);
  });
  return { solution, hunks };
}

function hunkOf({ file }: TextEdit, before: string, after: string): Hunk {
  const [removed, added] = [before, after].map((text) => text.split('\n'));
  for (const end of [0, -1]) {
    while (removed.length > 0 && removed.at(end) === added.at(end)) {
      removed.splice(end, 1);
      added.splice(end, 1);
    }
  }
  const written = [...removed, ...added].filter((line) => line.trim());
  const indent = Math.min(...written.map((line) => line.search(/\S/)));
  const dedent = (lines: string[]): string[] => lines.map((line) => line.slice(indent));
  return { file, removed: dedent(removed), added: dedent(added) };
}
