import { find } from '../../stage/dom.ts';
import { saveForkFile } from '../export/files.ts';
import type { Draft } from '../fork/draft.ts';
import { DraftStack } from '../fork/draft-stack.ts';
import type { Fork, ForkSettings } from '../fork/fork.ts';
import { isLink } from '../fork/link.ts';
import { rememberOwnLink } from '../fork/own-links.ts';
import { announce, type MessageAction, setMessage } from './messages.ts';
import { namesFork, reopen, shotHash } from './route.ts';

/** Safari throws if the URL changes more than three times a second for long. */
const URL_THROTTLE_MS = 350;

const COPIED =
  'This fork was changed in another tab, so you are now working on a copy. Both are under Forks.';

/** The open draft, those it replaced, and what the page and the address bar say about them. */
export class Session {
  /** Called when the draft has taken on another tab's edits. */
  onPull: (() => void) | undefined;
  private readonly root: HTMLElement;
  private readonly drafts: DraftStack;
  private readonly nameField: HTMLInputElement;
  private urlTimer = 0;

  constructor(root: HTMLElement, draft: Draft) {
    this.root = root;
    this.drafts = new DraftStack(draft, location.pathname);
    const nameField = (this.nameField = find<HTMLInputElement>(root, '.name'));
    nameField.readOnly = false;
    nameField.oninput = () => {
      const name = nameField.value.trim();
      if (name) this.change({ ...this.draft.fork, name });
    };
    nameField.onblur = () => (nameField.value = this.draft.fork.name);
    addEventListener('beforeunload', (event) => {
      if (this.drafts.hasUnsavedWork) event.preventDefault();
    });
    addEventListener('storage', () => this.show());
    // Another tab's edits are taken on when the reader comes back, and not at each of its keys.
    const pull = (): void => void (document.hidden || this.pull());
    for (const event of ['focus', 'pageshow', 'visibilitychange']) addEventListener(event, pull);
    root.addEventListener('pointerenter', pull);
    this.show();
    if (draft.saved && !isLink(location.hash)) this.updateUrl();
  }

  get draft(): Draft {
    return this.drafts.current;
  }

  change(fork: Fork): void {
    this.afterChange(this.draft.change(fork));
  }

  /** Until there is a saved fork, the URL keeps the sliders' values. */
  set(settings: ForkSettings): void {
    const { draft } = this;
    const text = ({ values, view }: ForkSettings): string => JSON.stringify([values, view]);
    if (text(settings) === text(draft.fork)) return;
    const copied = draft.set(settings);
    if (draft.saved || draft.saveError) this.afterChange(copied);
    else this.urlTimer ||= window.setTimeout(() => this.updateUrl(), URL_THROTTLE_MS);
  }

  /** Opens another draft. The present one stays saved, and Undo returns to it. */
  replace(draft: Draft): void {
    this.drafts.replace(draft);
    this.show();
  }

  reset(original: Fork): void {
    this.drafts.reset(original);
    this.show();
  }

  /** Returns true if another draft is now open. */
  async undo(): Promise<boolean> {
    const undone = await this.drafts.undo((hash) => reopen(hash, this.draft.codec));
    this.show();
    this.updateUrl();
    void this.pull();
    return undone;
  }

  /** Makes room by storing whole forks as edits, then tries a failed save again. */
  async compact(): Promise<void> {
    await this.draft.codec.compactAll();
    if (this.draft.saveError) this.change(this.draft.fork);
  }

  /** Makes a reload open what is open now. In a chapter, the fragment is the reader's place. */
  updateUrl(): void {
    clearTimeout(this.urlTimer);
    this.urlTimer = 0;
    const { hash: own, fork, saved, received } = this.draft;
    const embedded = 'embedded' in this.root.dataset;
    const isResumed = saved && !received;
    const hash = embedded ? (isResumed ? '' : (own ?? '')) : (own ?? shotHash(fork));
    if (embedded && !hash && !namesFork(location.hash)) return;
    if (hash !== location.hash) this.writeHash(hash);
  }

  /** Puts a link to the open draft in the address bar. */
  setHash(hash: string): void {
    const { received, blocker } = this.draft;
    if (!received && !blocker) rememberOwnLink(hash);
    this.writeHash(hash);
  }

  private writeHash(hash: string): void {
    clearTimeout(this.urlTimer);
    this.urlTimer = 0;
    history.replaceState(history.state, '', location.pathname + location.search + hash);
  }

  private afterChange(copied: boolean): void {
    if (copied) announce(find(this.root, '.news'), COPIED);
    this.show();
    this.updateUrl();
    void this.pull();
  }

  private async pull(): Promise<void> {
    const { draft } = this;
    if ((await draft.pull()) && draft === this.draft) this.onPull?.();
    this.show();
  }

  private keep(): void {
    this.draft.save();
    this.draft.markLatest();
    this.afterChange(false);
  }

  private show(): void {
    const { root, draft, nameField } = this;
    const isTyping = nameField.matches(':focus') && !nameField.value.trim();
    if (!isTyping && nameField.value.trim() !== draft.fork.name) nameField.value = draft.fork.name;
    find(root, '[data-act=undo]').hidden = !this.drafts.canUndo;

    const [text, action] = this.describeRisk() ?? [];
    const kept = draft.received ? 'Received, and saved in this browser' : 'Saved in this browser';
    const status = draft.saved ? kept : 'Choose a green number to drag it';
    find(root, '.kept').textContent = text ? 'Not saved' : status;
    const warning = find(root, '.warning');
    if (warning.firstChild?.textContent !== text) setMessage(warning, text, action);
  }

  /** Why the open fork is not in storage, and what can be done about it. */
  private describeRisk(): [string, MessageAction] | undefined {
    const { saveError, state, received } = this.draft;
    if (saveError) {
      const advice = saveError.endsWith('full') ? ', or delete some forks under Forks' : '';
      return [
        `Not saving: ${saveError}. Download your work to keep it${advice}.`,
        { label: 'Save as a file', act: () => saveForkFile(this.draft.fork) },
      ];
    }
    const keep = { label: 'Keep it', act: () => this.keep() };
    if (state === 'deleted') return ['This fork has been deleted under Forks.', keep];
    if (state === 'unsaved' && received) return ['You were sent this fork. It is not saved.', keep];
    return undefined;
  }
}
