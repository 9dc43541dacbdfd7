// Each chapter's one-file program. For build time only.
import { type Line, parseStages } from './stages.ts';

const sources = import.meta.glob<string>('/content/*/example.ts', {
  query: '?raw',
  import: 'default',
});

export const programPath = (chapter: string): string => `content/${chapter}/example.ts`;

export const chaptersWithPrograms = (): string[] =>
  Object.keys(sources).map((path) => path.split('/')[2]);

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
