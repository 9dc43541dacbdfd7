import { type Fork, sameWriting } from './fork.ts';
import { keys, recall } from './storage.ts';
import { newId, note, readFork, type Saved, whyNotSaved, writeFork } from './store.ts';

/** Why a fork waits for Run: it is someone else's code, or its last run did not end well. */
export type Hold = 'foreign' | 'unfinished';

/** The fork being edited, and its tie to storage. It is first saved when it is first changed. */
export class Draft {
  fork: Fork;
  id = newId();
  /** It came in a link, which is all that holds its code until it is saved. */
  readonly received: boolean;
  /** Why the latest change is not in storage, if it is not. */
  unsaved: string | undefined;
  private heldBy: Hold | undefined;
  /** What this tab last read or wrote. */
  private stored: { text: string; fork: Fork } | undefined;

  constructor(fork: Fork, hold?: Hold) {
    this.fork = fork;
    this.heldBy = hold;
    this.received = hold === 'foreign';
  }

  static resume({ id, text }: Saved, fork: Fork): Draft {
    const draft = new Draft(fork, recall(keys.hold(id)) as Hold | undefined);
    draft.id = id;
    draft.stored = { text, fork };
    return draft;
  }

  get saved(): boolean {
    return this.stored !== undefined;
  }

  get hold(): Hold | undefined {
    return this.heldBy;
  }

  set hold(hold: Hold | undefined) {
    this.heldBy = hold;
    if (this.saved) note(keys.hold(this.id), hold);
  }

  /** Returns true if another tab had changed the fork, so that this one became a copy. */
  save(): boolean {
    const parted = this.partFromOtherTab();
    try {
      // The hold goes first: a fork must never be found without it.
      if (this.heldBy) localStorage.setItem(keys.hold(this.id), this.heldBy);
      this.stored = { text: writeFork(this.id, this.fork), fork: this.fork };
      this.unsaved = undefined;
      note(keys.latest(this.fork.origin), this.id);
    } catch (error) {
      this.unsaved = whyNotSaved(error);
      if (!this.saved) note(keys.hold(this.id), undefined);
    }
    return parted;
  }

  private partFromOtherTab(): boolean {
    const { stored } = this;
    const text = recall(keys.fork(this.id));
    if (!stored || text === undefined || text === stored.text) return false;

    const theirs = readFork(this.id)?.fork;
    if (theirs && sameWriting(theirs, stored.fork)) {
      if (this.fork.name === stored.fork.name) this.fork = { ...this.fork, name: theirs.name };
      return false;
    }
    this.id = newId();
    this.stored = undefined;
    this.fork = { ...this.fork, name: `${this.fork.name} (copy)` };
    return true;
  }
}
