// Each chapter's one-file program. For build time only.
import { siteUrl } from '../../site/urls.ts';
import { type Line, parseStages } from './stages.ts';

const sources = import.meta.glob<string>('/content/*/example.ts', {
  query: '?raw',
  import: 'default',
});

export const programPath = (chapter: string): string => `content/${chapter}/example.ts`;

export const chaptersWithPrograms = (): string[] =>
  Object.keys(sources).map((path) => path.split('/')[2]);

/** Each program's id in the sandbox, where it stands among its chapter's figures. */
export const programIds = (): string[] =>
  chaptersWithPrograms().map((chapter) => `${chapter}/example`);

/** Where a program is served: the ending `.js` gives its module, and `/` the page that runs it. */
export const exampleUrl = (chapter: string, ending: string): string =>
  siteUrl(`examples/${chapter}${ending}`);

export const stagePosterUrl = (chapter: string, stage: number): string =>
  siteUrl(`posters/${chapter}/stages/${stage}.webp`);

export async function loadProgram(
  chapter: string,
  language: 'typescript' | 'javascript' = 'javascript',
): Promise<Line[]> {
  const path = programPath(chapter);
  const source = await sources[`/${path}`]?.();
  if (source === undefined) throw new Error(`there is no program at ${path}`);
  try {
    return parseStages(source, language);
  } catch (cause) {
    throw new Error(`in ${path}, ${(cause as Error).message}`, { cause });
  }
}
