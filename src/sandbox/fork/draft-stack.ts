import { Draft } from './draft.ts';
import type { Fork } from './fork.ts';
import { getItem, keys, trySetItem } from './storage.ts';

/** A draft that was replaced, or after a reload the fragment that opens it. */
type Entry = Draft | string;

const hashOf = (entry: Entry): string | undefined =>
  typeof entry === 'string' ? entry : entry.hash;
const isAtRisk = (entry: Entry): boolean => typeof entry !== 'string' && Boolean(entry.saveError);

/** The open draft and those that it replaced. sessionStorage carries them over a reload. */
export class DraftStack {
  current: Draft;
  private entries: Entry[] = [];
  private readonly key: string;

  constructor(draft: Draft, page: string) {
    this.current = draft;
    this.key = `meristem:undo:${page}`;
    try {
      this.entries = sessionStorage.getItem(this.key)?.match(/.+/g) ?? [];
    } catch {
      // Blocked: Undo lasts as long as the page.
    }
    this.open(draft);
  }

  get canUndo(): boolean {
    return this.entries.length > 0;
  }

  /** Whether closing the tab would lose work. */
  get hasUnsavedWork(): boolean {
    return [this.current, ...this.entries].some(isAtRisk);
  }

  /** Opens another draft. Undo skips one that holds no work, such as an unedited solution. */
  replace(draft: Draft): void {
    const { current } = this;
    if (current.hash || current.saveError || !this.canUndo) this.entries.push(current);
    this.open(draft);
  }

  /** Opens the book's code, and stops the figure's sandbox from resuming the fork that was open. */
  reset(original: Fork): void {
    const { id, codec } = this.current;
    const latest = keys.latest(original.origin);
    if (getItem(latest) === id) trySetItem(latest, undefined);
    this.replace(new Draft(codec, original));
  }

  /**
   * Returns to the last draft, and returns true if there was one. `reopen` gives nothing for a fork
   * that is gone, which is skipped. If it throws, Undo can be tried again.
   */
  async undo(reopen: (hash: string) => Promise<Draft | undefined>): Promise<boolean> {
    const entry = this.entries.at(-1);
    if (!entry) return false;
    const draft = typeof entry === 'string' ? await reopen(entry) : entry;
    if (entry !== this.entries.at(-1)) return false;
    this.entries.pop();
    if (!draft) {
      this.open(this.current);
      return this.undo(reopen);
    }
    // Work that storage would not take stays within reach of Undo.
    if (this.current.saveError) this.entries.unshift(this.current);
    this.open(draft);
    draft.markLatest();
    return true;
  }

  private open(draft: Draft): void {
    this.current = draft;
    const isOpen = (entry: Entry): boolean =>
      entry === draft || (!isAtRisk(entry) && Boolean(draft.hash) && hashOf(entry) === draft.hash);
    this.entries = this.entries.filter((entry) => !isOpen(entry));
    try {
      const hashes = this.entries.flatMap((entry) => hashOf(entry) ?? []);
      sessionStorage.setItem(this.key, hashes.join('\n'));
    } catch {
      // Full or blocked: Undo lasts as long as the page.
    }
  }
}
