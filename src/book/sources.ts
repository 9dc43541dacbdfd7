// The text of source files, by their paths from the project's root. For build time only.
import { gatherFiles } from '../sandbox/fork/paths.ts';
import { chaptersWithPrograms, loadProgram, programPath } from './programs/programs.ts';
import { cutStage } from './programs/stages.ts';

type Readers = Record<string, () => Promise<string>>;

const files = import.meta.glob<string>(
  [
    '/content/**/*.{ts,glsl,txt}',
    '/shaders/**/*.glsl',
    '/src/index.ts',
    '/src/{formats,imported,plants,scenery,text}/**/*.ts',
  ],
  { query: '?raw', import: 'default' },
);
// A program is read as it is when finished, without the comments that cut it into stages.
for (const chapter of chaptersWithPrograms()) {
  files[`/${programPath(chapter)}`] = async () =>
    cutStage(await loadProgram(chapter, 'typescript'));
}
const stage = import.meta.glob<string>('/src/stage/**/*.{ts,css}', {
  query: '?raw',
  import: 'default',
});

export async function readSource(path: string): Promise<string | undefined> {
  return files[`/${path}`]?.();
}

async function readAll(readers: Readers): Promise<Record<string, string>> {
  const entries = Object.entries(readers).filter(([path]) => !path.includes('/exercises/'));
  return Object.fromEntries(
    await Promise.all(entries.map(async ([path, read]) => [path.slice(1), await read()])),
  );
}

/** Everything that a figure can import, apart from the stage. */
export const readSources = (): Promise<Record<string, string>> => readAll(files);

/** The stage, with the readers and writers that it loads on demand. */
export async function readStage(): Promise<Record<string, string>> {
  const [stageFiles, others] = await Promise.all([readAll(stage), readSources()]);
  return gatherFiles({ ...others, ...stageFiles }, Object.keys(stageFiles));
}
