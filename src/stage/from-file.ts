import type { Stage } from './stage.ts';

/**
 * Follows a file param. `open` may import its code, which readers with no file then never load.
 * The result is nothing for the book's own, and the last file's until the next is ready.
 */
export function fromFile<Own extends { text: string; dispose?(): void }>(
  stage: Stage,
  open: (text: string) => Promise<Own>,
): (text: string) => Own | undefined {
  let wanted = '';
  let own: Own | undefined;
  const replace = (next?: Own): void => {
    const text = next?.text ?? '';
    if (text !== wanted || text === own?.text) return;
    own?.dispose?.();
    own = next;
  };
  return (text) => {
    if (text === wanted) return own;
    wanted = text;
    if (text) stage.waitFor(open(text).then(replace));
    else replace();
    return own;
  };
}
