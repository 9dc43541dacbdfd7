import type { Values } from '../stage/params';

export interface Edit {
  /** From the project's root. */
  file: string;
  /** Text that occurs exactly once in the file. */
  find: string;
  replace: string;
}

/** An exercise's answer, as changes to the figure's real files. */
export interface Solution {
  edits: Edit[];
  /** The params at which it is best seen. */
  values?: Values;
}
