import { element } from './dom.ts';

export type SaveEvent = CustomEvent<{ blob: Blob; name: string }>;

/** Gives the reader a file. In the sandbox's frame, which may not download, the page is asked to. */
export function saveFile(blob: Blob, name: string): void {
  const request = new CustomEvent('save', { detail: { blob, name }, cancelable: true });
  if (!dispatchEvent(request)) return;
  const href = URL.createObjectURL(blob);
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
