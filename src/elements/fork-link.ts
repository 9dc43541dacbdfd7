import type { FigureState } from '../stage/playback/figure-state.ts';

/** A longer link holds a reader's file, and is too slow to write in every frame of a scroll. */
const MAX_EAGER_LENGTH = 20_000;
const DEBOUNCE_MS = 300;

/** Returns a function that makes a Fork link carry a figure's state to the sandbox. */
export function forkLink(link: HTMLAnchorElement): (state: FigureState) => void {
  let pending: FigureState | undefined;
  let length = 0;
  let timer = 0;

  const write = (): void => {
    if (!pending) return;
    const { values, view } = pending;
    const hash = `shot=${encodeURIComponent(JSON.stringify({ values, view }))}`;
    link.hash = hash;
    length = hash.length;
    pending = undefined;
  };
  for (const type of ['pointerdown', 'click']) link.addEventListener(type, write);

  return (state) => {
    pending = state;
    clearTimeout(timer);
    if (length < MAX_EAGER_LENGTH) write();
    else timer = window.setTimeout(write, DEBOUNCE_MS);
  };
}
