import type { Stage } from './stage.ts';

/**
 * Follows a file param. `open` may import its code, which readers with no file then never load.
 * The result is undefined while there is no file, and stays the last file's until the next is ready.
 */
export function fromFile<Imported extends { text: string; dispose?(): void }>(
  stage: Stage,
  open: (text: string) => Promise<Imported>,
): (text: string) => Imported | undefined {
  let wanted = '';
  let current: Imported | undefined;
  const replace = (next?: Imported): void => {
    const text = next?.text ?? '';
    if (text !== wanted || text === current?.text) return;
    current?.dispose?.();
    current = next;
  };
  return (text) => {
    if (text === wanted) return current;
    wanted = text;
    if (text) stage.waitFor(open(text).then(replace));
    else replace();
    return current;
  };
}
