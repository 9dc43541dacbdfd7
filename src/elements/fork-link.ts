import type { Shot } from '../stage/playback/shot.ts';

/** A longer link holds a reader's file, and is too slow to write in every frame of a scroll. */
const LONG = 20_000;
const PAUSE_MS = 300;

/** Returns a function that makes a Fork link carry a shot to the sandbox. */
export function forkLink(link: HTMLAnchorElement): (shot: Shot) => void {
  let unwritten: Shot | undefined;
  let length = 0;
  let timer = 0;

  const write = (): void => {
    if (!unwritten) return;
    const { values, view } = unwritten;
    const hash = `shot=${encodeURIComponent(JSON.stringify({ values, view }))}`;
    link.hash = hash;
    length = hash.length;
    unwritten = undefined;
  };
  for (const type of ['pointerdown', 'click']) link.addEventListener(type, write);

  return (shot) => {
    unwritten = shot;
    clearTimeout(timer);
    if (length < LONG) write();
    else timer = window.setTimeout(write, PAUSE_MS);
  };
}
