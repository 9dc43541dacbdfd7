import { fromDelta, toDelta } from './delta.ts';
import { editionOf, type Fork, parseFork, sameContent } from './fork.ts';
import type { Editions } from './link.ts';
import type { Files } from './paths.ts';
import { getItem, keys, trySetItem } from './storage.ts';
import { listForks, type StoredFork } from './store.ts';

/** Turns a fork into what is stored and back: edits against its edition, or else the whole fork. */
export class ForkCodec {
  readonly editions: Editions;
  /** The sources at hand, by edition. Today's may be only those that this page needs. */
  private readonly bases = new Map<number, Files>();

  constructor(editions: Editions, today?: { edition: number; sources: Files }) {
    this.editions = editions;
    // Source that is not frozen may change, and edits against it would then be lost.
    if (today && today.edition <= editions.latest) this.bases.set(today.edition, today.sources);
  }

  /** Never waits. Without the edition at hand, the fork stays whole. */
  encode(fork: Fork): object {
    const base = editionOf(fork);
    const sources = this.bases.get(base);
    return sources ? { base, ...toDelta(fork, { sources }) } : fork;
  }

  /** Throws if the fork is damaged, or its edition cannot be fetched. */
  async decode({ text, base }: StoredFork): Promise<Fork> {
    if (base === undefined) return parseFork(text);
    const expand = (sources: Files = {}): Fork => fromDelta(JSON.parse(text), { sources }) as Fork;
    try {
      return expand(this.bases.get(base));
    } catch {
      // Its checksum shows that it needs sources that are not at hand.
      return expand(await this.load(base));
    }
  }

  /** Fetches the fork's edition, if that is frozen, so that `encode` has it. */
  async prepare(fork: Fork): Promise<void> {
    const base = editionOf(fork);
    if (base <= this.editions.latest) await this.load(base).catch(() => undefined);
  }

  /** The stored forks that have this one's code and text params. */
  async findCopies(fork: Fork): Promise<{ stored: StoredFork; fork: Fork }[]> {
    const copies = [];
    for (const stored of listForks().filter(({ origin }) => origin === fork.origin)) {
      const other = await this.decode(stored).catch(() => undefined);
      if (other?.entry === fork.entry && sameContent(other, fork)) {
        copies.push({ stored, fork: other });
      }
    }
    return copies;
  }

  /** Rewrites whole forks as edits. One whose edition cannot be had is left as it is. */
  async compactAll(): Promise<void> {
    for (const stored of listForks().filter(({ base, error }) => !base && !error)) {
      const { id, savedAt, revision, received } = stored;
      const fork = parseFork(stored.text);
      await this.prepare(fork);
      const record = { ...this.encode(fork), savedAt, revision, received };
      if (!('base' in record)) continue;
      const text = JSON.stringify(record);
      // The fork may have been edited or deleted while its edition loaded.
      if (getItem(keys.fork(id)) === stored.text) trySetItem(keys.fork(id), text);
    }
  }

  private async load(number: number): Promise<Files> {
    const { sources } = await this.editions.load(number);
    this.bases.set(number, sources);
    return sources;
  }
}
