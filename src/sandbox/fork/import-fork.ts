import type { ForkCodec } from './codec.ts';
import { Draft, type RunBlocker } from './draft.ts';
import { parseFork } from './fork.ts';
import { getItem, keys } from './storage.ts';

/** More than any browser's storage would take. */
const MAX_FILE_BYTES = 10 * 1024 * 1024;

/** Stores an exported fork as a new one, and returns its id. Throws with the cause. */
export async function importFork(file: Blob, codec: ForkCodec): Promise<string> {
  if (file.size > MAX_FILE_BYTES) throw new Error('It is larger than 10 MiB.');
  const text = await file.text();
  const kind = text.startsWith('PK') ? 'a zip' : /^\s*</.test(text) && 'a web page';
  if (kind) {
    throw new Error(`It is ${kind}. Import takes the .meristem.json file that Export gives.`);
  }
  const fork = parseFork(text);
  await codec.prepare(fork);
  // Code that the reader has already is their own, and runs as that copy would.
  const own = (await codec.findCopies(fork)).find(({ stored }) => !stored.received);
  const blocker = own ? getItem(keys.blocker(own.stored.id)) : 'foreign';
  const draft = new Draft(codec, fork, blocker as RunBlocker | undefined);
  draft.save();
  if (draft.saveError) throw new Error(`It was not saved: ${draft.saveError}.`);
  return draft.id;
}
