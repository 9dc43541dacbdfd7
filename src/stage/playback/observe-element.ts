import { darkScheme } from '../dom.ts';

interface Watcher {
  /** The element's size, the theme or the fonts have changed. */
  onRestyle(): void;
  onSight(inView: boolean): void;
}

/** Watches what a picture depends on apart from its figure, until `signal` aborts. */
export function watchSurroundings(
  element: Element,
  signal: AbortSignal,
  { onRestyle, onSight }: Watcher,
): void {
  const size = new ResizeObserver(onRestyle);
  const sight = new IntersectionObserver((entries) =>
    onSight(entries[entries.length - 1].isIntersecting),
  );
  for (const observer of [size, sight]) {
    observer.observe(element);
    signal.addEventListener('abort', () => observer.disconnect());
  }
  darkScheme().addEventListener('change', onRestyle, { signal });
  // A label's first rare symbol fetches one more font file.
  document.fonts.addEventListener('loadingdone', onRestyle, { signal });
}
