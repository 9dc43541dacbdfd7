import type { Values } from '../stage/params.ts';
import type { Fork } from './fork/fork.ts';
import { type Files, gatherFiles } from './fork/paths.ts';

export interface TextEdit {
  /** From the project's root. */
  file: string;
  /** Text that occurs exactly once in the file. */
  find: string;
  replace: string;
}

/** An exercise's answer, as changes to the figure's real files. */
export interface Solution {
  edits: TextEdit[];
  /** The params at which it is best seen. */
  values?: Values;
}

/** The files with the edits made. Throws if an edit does not say exactly where it goes. */
export function applyEdits(files: Files, edits: TextEdit[]): Files {
  const edited = { ...files };
  for (const { file, find, replace } of edits) {
    if (!Object.hasOwn(edited, file)) throw new Error(`there is no file ${file}`);
    const pieces = edited[file].split(find);
    if (pieces.length !== 2) {
      const times = `${pieces.length - 1} times in ${file}`;
      throw new Error(`${JSON.stringify(find)} must occur once, but occurs ${times}`);
    }
    edited[file] = pieces.join(replace);
  }
  return edited;
}

/** A figure's unedited fork with a solution applied, and a tab for each file that it edits. */
export function solutionFork(
  original: Fork,
  sources: Files,
  { edits, values = {} }: Solution,
): Fork {
  const tabs = [...new Set([...original.tabs, ...edits.map(({ file }) => file)])];
  return { ...original, tabs, files: gatherFiles(applyEdits(sources, edits), tabs), values };
}
