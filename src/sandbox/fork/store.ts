// The reader's forks. localStorage writes at once, so a tab can close at any moment.
import { type Fork, parseFork } from './fork.ts';
import { getItem, keys, trySetItem } from './storage.ts';

export interface StoredFork {
  id: string;
  text: string;
  savedAt: number;
  /** Missing when the text is unreadable. Such a fork is never written over. */
  fork?: Fork;
  error?: string;
}

export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');

export function readFork(id: string): StoredFork | undefined {
  const text = getItem(keys.fork(id));
  if (text === undefined) return undefined;
  try {
    return { id, text, fork: parseFork(text), savedAt: Number(JSON.parse(text).savedAt) || 0 };
  } catch (error) {
    return { id, text, error: (error as Error).message, savedAt: 0 };
  }
}

/** Throws where storage is full or blocked. */
export function writeFork(id: string, fork: Fork): string {
  const text = JSON.stringify({ ...fork, savedAt: Date.now() });
  localStorage.setItem(keys.fork(id), text);
  return text;
}

/** Newest first. Throws where storage is blocked. */
export function listForks(): StoredFork[] {
  const prefix = keys.fork('');
  return Object.keys(localStorage)
    .flatMap((key) => (key.startsWith(prefix) && readFork(key.slice(prefix.length))) || [])
    .sort((a, b) => b.savedAt - a.savedAt);
}

/** Returns the function that puts the fork back. */
export function deleteFork(id: string): () => void {
  const entries = [keys.blocker, keys.fork, keys.thumbnail].map((key) => {
    return { key: key(id), text: getItem(key(id)) };
  });
  for (const { key } of entries) trySetItem(key, undefined);
  return () => {
    // A tab that still had it open may have saved it again, with later work.
    if (readFork(id)) return;
    for (const { key, text } of entries) if (text !== undefined) localStorage.setItem(key, text);
  };
}

export const describeStorageError = (error: unknown): string =>
  error instanceof Error && error.name === 'QuotaExceededError'
    ? 'this browser’s storage is full'
    : 'this browser’s storage is blocked';
