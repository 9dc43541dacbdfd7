import { type Fork, sameContent } from './fork.ts';
import { getItem, keys, trySetItem } from './storage.ts';
import { describeStorageError, newId, readFork, type StoredFork, writeFork } from './store.ts';

/** Why a fork waits for Run: it is someone else's code, or its last run did not end well. */
export type RunBlocker = 'foreign' | 'unfinished';

/** The fork being edited, and its copy in storage. It is first saved when it is first changed. */
export class Draft {
  fork: Fork;
  id = newId();
  /** It came in a link, which is all that holds its code until it is saved. */
  readonly received: boolean;
  /** Why the latest change is not in storage, if it is not. */
  saveError: string | undefined;
  private blockedBy: RunBlocker | undefined;
  /** What this tab last read or wrote. */
  private stored: { text: string; fork: Fork } | undefined;

  constructor(fork: Fork, blocker?: RunBlocker) {
    this.fork = fork;
    this.blockedBy = blocker;
    this.received = blocker === 'foreign';
  }

  static resume({ id, text }: StoredFork, fork: Fork): Draft {
    const draft = new Draft(fork, getItem(keys.blocker(id)) as RunBlocker | undefined);
    draft.id = id;
    draft.stored = { text, fork };
    return draft;
  }

  get saved(): boolean {
    return this.stored !== undefined;
  }

  get blocker(): RunBlocker | undefined {
    return this.blockedBy;
  }

  set blocker(blocker: RunBlocker | undefined) {
    this.blockedBy = blocker;
    if (this.saved) trySetItem(keys.blocker(this.id), blocker);
  }

  /** Returns true if another tab had changed the fork, so that this one became a copy. */
  save(): boolean {
    const copied = this.copyOnConflict();
    try {
      // The blocker is written first, so that a blocked fork is never stored without it.
      if (this.blockedBy) localStorage.setItem(keys.blocker(this.id), this.blockedBy);
      this.stored = { text: writeFork(this.id, this.fork), fork: this.fork };
      this.saveError = undefined;
      trySetItem(keys.latest(this.fork.origin), this.id);
    } catch (error) {
      this.saveError = describeStorageError(error);
      if (!this.saved) trySetItem(keys.blocker(this.id), undefined);
    }
    return copied;
  }

  private copyOnConflict(): boolean {
    const { stored } = this;
    const text = getItem(keys.fork(this.id));
    if (!stored || text === undefined || text === stored.text) return false;

    const theirs = readFork(this.id)?.fork;
    if (theirs && sameContent(theirs, stored.fork)) {
      if (this.fork.name === stored.fork.name) this.fork = { ...this.fork, name: theirs.name };
      return false;
    }
    this.id = newId();
    this.stored = undefined;
    this.fork = { ...this.fork, name: `${this.fork.name} (copy)` };
    return true;
  }
}
