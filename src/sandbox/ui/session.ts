import { find } from '../../stage/dom.ts';
import { saveForkFile } from '../export/files.ts';
import type { Draft } from '../fork/draft.ts';
import { type Fork, type ForkSettings, sameContent } from '../fork/fork.ts';
import { isLink } from '../fork/link.ts';
import { keys, trySetItem } from '../fork/storage.ts';
import { announce, setMessage } from './messages.ts';
import { shotHash } from './route.ts';

/** Safari throws if the URL changes more than three times a second for long. */
const URL_THROTTLE_MS = 350;

/** The open draft, those it replaced, and what the page and the address bar say about them. */
export class Session {
  draft: Draft;
  private readonly root: HTMLElement;
  private readonly undoStack: Draft[] = [];
  private readonly nameField: HTMLInputElement;
  private urlTimer = 0;

  constructor(root: HTMLElement, draft: Draft) {
    this.root = root;
    this.draft = draft;
    this.nameField = find<HTMLInputElement>(root, '.name');
    this.nameField.readOnly = false;
    this.nameField.oninput = () => this.change({ ...this.draft.fork, name: this.nameField.value });
    addEventListener('beforeunload', (event) => {
      if ([this.draft, ...this.undoStack].some(({ saveError }) => saveError))
        event.preventDefault();
    });
    this.show();
    if (draft.saved && !isLink(location.hash)) this.updateUrl();
  }

  change(fork: Fork): void {
    this.draft.fork = fork;
    if (this.draft.save()) {
      const notice =
        'This fork was changed in another tab, so you are now working on a copy. Both are under Forks.';
      announce(find(this.root, '.news'), notice);
    }
    this.show();
    this.updateUrl();
  }

  /** Moving a slider alone makes no saved fork. The URL keeps its value instead. */
  set(settings: ForkSettings): void {
    const { draft } = this;
    const fork = { ...draft.fork, ...settings };
    const text = ({ values, view }: ForkSettings): string => JSON.stringify([values, view]);
    if (text(fork) === text(draft.fork)) return;
    if (draft.saved || draft.saveError || draft.received || !sameContent(fork, draft.fork)) {
      return this.change(fork);
    }
    draft.fork = fork;
    this.urlTimer ||= window.setTimeout(() => this.updateUrl(), URL_THROTTLE_MS);
  }

  /** Opens another draft. The present one stays saved, and Undo returns to it. */
  replace(draft: Draft): void {
    this.undoStack.push(this.draft);
    this.draft = draft;
    this.show();
  }

  undo(): void {
    const draft = this.undoStack.pop();
    if (!draft) return;
    // Work that storage would not take stays within reach of Undo.
    if (this.draft.saveError) this.undoStack.unshift(this.draft);
    this.draft = draft;
    if (draft.saved) trySetItem(keys.latest(draft.fork.origin), draft.id);
    this.show();
    this.updateUrl();
  }

  /** Makes a reload open what is open now. In a chapter, the fragment is the reader's place. */
  updateUrl(): void {
    clearTimeout(this.urlTimer);
    this.urlTimer = 0;
    const { saved, id, fork } = this.draft;
    const embedded = 'embedded' in this.root.dataset;
    if (embedded && !location.hash.startsWith('#code=')) return;
    const hash = embedded ? '' : saved ? `#fork=${id}` : shotHash(fork);
    if (hash !== location.hash) this.setHash(hash);
  }

  setHash(hash: string): void {
    clearTimeout(this.urlTimer);
    this.urlTimer = 0;
    history.replaceState(history.state, '', location.pathname + location.search + hash);
  }

  private show(): void {
    const { root, draft, nameField } = this;
    if (nameField.value !== draft.fork.name) nameField.value = draft.fork.name;
    find(root, '[data-act=undo]').hidden = this.undoStack.length === 0;
    const status = draft.saved ? 'Saved in this browser' : 'Choose a green number to drag it';
    find(root, '.kept').textContent = draft.saveError ? 'Not saved' : status;

    const warning = find(root, '.warning');
    const text =
      draft.saveError && `Not saving: ${draft.saveError}. Download your work to keep it.`;
    if (warning.firstChild?.textContent === text) return;
    setMessage(warning, text, {
      label: 'Save as a file',
      act: () => saveForkFile(this.draft.fork),
    });
  }
}
