import type { ForkCodec } from './codec.ts';
import { type Fork, type ForkSettings, sameContent } from './fork.ts';
import { describeStorageError, getItem, keys, trySetItem } from './storage.ts';
import { newId, readFork, type StoredFork, writeFork } from './store.ts';

/** Why a fork waits for Run: it is someone else's code, or its last run did not end well. */
export type RunBlocker = 'foreign' | 'unfinished';

/** How a draft stands to storage. It is `outdated` or `deleted` by another tab. */
export type DraftState = 'unsaved' | 'saved' | 'outdated' | 'deleted';

/** The fork being edited, and its copy in storage. It is first saved when it is first edited. */
export class Draft {
  fork: Fork;
  id = newId();
  readonly codec: ForkCodec;
  /** It came from someone else, so a figure's sandbox never opens with it unasked. */
  received: boolean;
  /** The fragment of the link that it came in, which is all that holds it until it is saved. */
  link: string | undefined;
  /** Why the latest change is not in storage, if it is not. */
  saveError: string | undefined;
  private blockedBy: RunBlocker | undefined;
  /** What this tab last read or wrote. */
  private seen: { revision: string; fork: Fork } | undefined;

  constructor(codec: ForkCodec, fork: Fork, blocker?: RunBlocker) {
    this.codec = codec;
    this.fork = fork;
    this.blockedBy = blocker;
    this.received = blocker === 'foreign';
  }

  static async resume(codec: ForkCodec, stored: StoredFork): Promise<Draft> {
    const { id, revision, received } = stored;
    const fork = await codec.decode(stored);
    const draft = new Draft(codec, fork, getItem(keys.blocker(id)) as RunBlocker | undefined);
    return Object.assign(draft, { id, received, seen: { revision, fork } });
  }

  get saved(): boolean {
    return this.seen !== undefined;
  }

  get state(): DraftState {
    if (!this.seen) return 'unsaved';
    const stored = readFork(this.id);
    if (!stored) return 'deleted';
    return stored.revision === this.seen.revision ? 'saved' : 'outdated';
  }

  /** The fragment that opens it again, unless it is only the book's code or a solution. */
  get hash(): string | undefined {
    return this.saved ? `#fork=${this.id}` : this.link;
  }

  get blocker(): RunBlocker | undefined {
    return this.blockedBy;
  }

  set blocker(blocker: RunBlocker | undefined) {
    this.blockedBy = blocker;
    if (this.saved) trySetItem(keys.blocker(this.id), blocker);
  }

  /** Whether its code or text params differ from what this tab last read or wrote. */
  private get edited(): boolean {
    return !this.seen || !sameContent(this.fork, this.seen.fork);
  }

  /** Saves a change. Returns true if another tab had edited the fork, so that this became a copy. */
  change(fork: Fork): boolean {
    if (Object.keys(fork.files).length < Object.keys(this.fork.files).length) this.backUp(fork);
    this.fork = fork;
    const { state } = this;
    // A slider or a name is no reason to copy a fork, nor to bring a deleted one back.
    if (state !== 'saved' && !this.edited) {
      this.saveError = undefined;
      return false;
    }
    if (state === 'outdated') this.fork = { ...fork, name: `${fork.name} (copy)` };
    this.save();
    this.markLatest();
    return state === 'outdated';
  }

  /** The same for params and camera, except that a slider alone makes no saved fork. */
  set(settings: ForkSettings): boolean {
    const fork = { ...this.fork, ...settings };
    if (this.saved || this.saveError || !sameContent(fork, this.fork)) return this.change(fork);
    this.fork = fork;
    return false;
  }

  /** Never writes over another tab's edits: it takes a new id instead. */
  save(): void {
    const stored = readFork(this.id);
    if (this.seen && stored?.revision !== this.seen.revision) {
      this.id = newId();
      this.seen = undefined;
    } else if (stored && this.fork.name === this.seen?.fork.name) {
      // It may have been renamed under Forks.
      if (stored.name !== this.fork.name) this.fork = { ...this.fork, name: stored.name };
    }
    const { id, fork, received, seen } = this;
    const revision = seen && !this.edited ? seen.revision : newId();
    try {
      const record = { ...this.codec.encode(fork), savedAt: Date.now(), revision, received };
      writeFork(id, record, this.blockedBy);
      this.seen = { revision, fork };
      this.saveError = undefined;
    } catch (error) {
      this.saveError = describeStorageError(error);
    }
  }

  /** Makes it the fork that its figure's sandbox opens with, if it is the reader's own. */
  markLatest(): void {
    if (this.saved && !this.received) trySetItem(keys.latest(this.fork.origin), this.id);
  }

  /** Takes on another tab's edits, unless this one has edits of its own. Returns true if it did. */
  async pull(): Promise<boolean> {
    const { seen } = this;
    const stored = readFork(this.id);
    if (!seen || !stored || stored.revision === seen.revision) return false;
    const theirs = await this.codec.decode(stored).catch(() => undefined);
    if (!theirs || this.seen !== seen || this.edited) return false;

    const { name, values, view } = this.fork;
    const moved = (now: ForkSettings['values'], before: typeof now): typeof now =>
      Object.fromEntries(
        Object.entries(now).filter(([key, value]) => String(value) !== String(before[key])),
      );
    this.seen = { revision: stored.revision, fork: theirs };
    const hasMoved = this.fork !== seen.fork;
    this.fork = theirs;
    if (hasMoved) {
      this.change({
        ...theirs,
        name: name === seen.fork.name ? theirs.name : name,
        values: { ...theirs.values, ...moved(values, seen.fork.values) },
        view: { ...theirs.view, ...moved(view, seen.fork.view) },
      });
    }
    return true;
  }

  /** Puts the fork as it is among the deleted ones, so that a deleted file outlives the page. */
  private backUp(next: Fork): void {
    if (!this.saved) return;
    const { fork, received, blockedBy } = this;
    const lost = Object.keys(fork.files).filter((path) => !Object.hasOwn(next.files, path));
    const name = `${fork.name}, with ${lost.join(' and ')}`;
    const id = newId();
    const record = { ...this.codec.encode({ ...fork, name }), savedAt: Date.now(), received };
    trySetItem(keys.blocker(id), blockedBy);
    if (getItem(keys.blocker(id)) === blockedBy)
      trySetItem(keys.deleted(id), JSON.stringify(record));
  }
}
