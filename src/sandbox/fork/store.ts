// The reader's forks. localStorage writes at once, so a tab can close at any moment.
import { messageOf } from '../errors.ts';
import { isRecord, parseFork } from './fork.ts';
import { getItem, idsOf, keys, setItemMakingRoom, trySetItem } from './storage.ts';

/** What can be known of a stored fork without its edition. `ForkCodec` gives the fork itself. */
export interface StoredFork {
  id: string;
  text: string;
  name: string;
  origin: string;
  savedAt: number;
  /** Changes with the code and the text params, and not with a name, a slider or compaction. */
  revision: string;
  /** It came from someone else, in a link or a file. */
  received: boolean;
  /** The edition that it is stored as edits against. A fork that is stored whole has none. */
  base?: number;
  /** Why the text is unreadable, if it is. Such a fork is never written over. */
  error?: string;
}

export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');

function parseRecord(text: string): Record<string, unknown> {
  try {
    const data: unknown = JSON.parse(text);
    return isRecord(data) ? data : {};
  } catch {
    return {};
  }
}

export function readFork(id: string, key = keys.fork): StoredFork | undefined {
  const text = getItem(key(id));
  if (text === undefined) return undefined;
  const { name = '', origin = '', base, savedAt, revision, received } = parseRecord(text);
  const stored = {
    id,
    text,
    name: String(name),
    origin: String(origin),
    savedAt: Number(savedAt) || 0,
    // The first release stored neither of these.
    revision: String(revision ?? savedAt),
    received: Boolean(received ?? getItem(keys.blocker(id)) === 'foreign'),
  };
  if (typeof base === 'number') return { ...stored, base };
  try {
    parseFork(text);
    return stored;
  } catch (error) {
    return { ...stored, error: messageOf(error) };
  }
}

/** Newest first. */
export const listForks = (key = keys.fork): StoredFork[] =>
  idsOf(key)
    .flatMap((id) => readFork(id, key) ?? [])
    .sort((a, b) => b.savedAt - a.savedAt);

/** What gives way when storage is full: thumbnails, then deleted forks, the oldest first. */
const expendable = (): string[] => [
  ...idsOf(keys.thumbnail).map(keys.thumbnail),
  ...listForks(keys.deleted)
    .map(({ id }) => keys.deleted(id))
    .reverse(),
];

/** Throws where storage is full or blocked. */
export const writeItem = (key: string, text: string): void =>
  setItemMakingRoom(key, text, expendable);

/** The blocker is written first, so that a blocked fork is never stored without it. */
export function writeFork(id: string, record: object, blocker?: string): void {
  try {
    if (blocker) writeItem(keys.blocker(id), blocker);
    writeItem(keys.fork(id), JSON.stringify(record));
  } catch (error) {
    if (!getItem(keys.fork(id))) trySetItem(keys.blocker(id), undefined);
    throw error;
  }
}

export function renameFork(id: string, name: string): void {
  const stored = readFork(id);
  if (stored) writeFork(id, { ...JSON.parse(stored.text), name });
}

/** The copy is dated just before the fork, so that it is listed next to it. */
export function copyFork(id: string): void {
  const stored = readFork(id);
  if (!stored) return;
  const { text, name, savedAt } = stored;
  const copy = newId();
  const record = { ...JSON.parse(text), name: `${name} (copy)`, savedAt: savedAt - 1 };
  writeFork(copy, record, getItem(keys.blocker(id)));
  trySetItem(keys.thumbnail(copy), getItem(keys.thumbnail(id)));
}

function moveItem(from: string, to: string): void {
  const text = getItem(from);
  if (text === undefined) return;
  localStorage.removeItem(from);
  try {
    writeItem(to, text);
  } catch (error) {
    localStorage.setItem(from, text);
    throw error;
  }
}

/** A deleted fork can be restored until it is erased, or its space is needed. */
export const deleteFork = (id: string): void => moveItem(keys.fork(id), keys.deleted(id));
export const restoreFork = (id: string): void => moveItem(keys.deleted(id), keys.fork(id));

export function eraseFork(id: string): void {
  if (readFork(id)) return;
  for (const key of [keys.deleted, keys.thumbnail, keys.blocker]) trySetItem(key(id), undefined);
}
