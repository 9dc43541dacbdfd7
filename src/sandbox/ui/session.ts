import { find } from '../../stage/dom.ts';
import { saveForkFile } from '../export/files.ts';
import type { Draft } from '../fork/draft.ts';
import { type Fork, sameWriting, type Setting } from '../fork/fork.ts';
import { keys } from '../fork/storage.ts';
import { isLink } from '../fork/link.ts';
import { note } from '../fork/store.ts';
import { shotHash } from './route.ts';
import { announce, say } from './messages.ts';

/** Safari throws if the address changes more than three times a second for long. */
const ADDRESS_EVERY_MS = 350;

/** The open draft, those it replaced, and what the page and the address bar say about them. */
export class Session {
  draft: Draft;
  private readonly root: HTMLElement;
  private readonly earlier: Draft[] = [];
  private readonly nameField: HTMLInputElement;
  private addressTimer = 0;

  constructor(root: HTMLElement, draft: Draft) {
    this.root = root;
    this.draft = draft;
    this.nameField = find<HTMLInputElement>(root, '.name');
    this.nameField.readOnly = false;
    this.nameField.oninput = () => this.change({ ...this.draft.fork, name: this.nameField.value });
    addEventListener('beforeunload', (event) => {
      if ([this.draft, ...this.earlier].some(({ unsaved }) => unsaved)) event.preventDefault();
    });
    this.show();
    if (draft.saved && !isLink(location.hash)) this.updateAddress();
  }

  change(fork: Fork): void {
    this.draft.fork = fork;
    if (this.draft.save()) {
      const news =
        'This fork was changed in another tab, so you are now working on a copy. Both are under Forks.';
      announce(find(this.root, '.news'), news);
    }
    this.show();
    this.updateAddress();
  }

  /** Moving a slider alone makes no saved fork. The address keeps its value instead. */
  set(setting: Setting): void {
    const { draft } = this;
    const fork = { ...draft.fork, ...setting };
    const text = ({ values, view }: Setting): string => JSON.stringify([values, view]);
    if (text(fork) === text(draft.fork)) return;
    if (draft.saved || draft.unsaved || draft.received || !sameWriting(fork, draft.fork)) {
      return this.change(fork);
    }
    draft.fork = fork;
    this.addressTimer ||= window.setTimeout(() => this.updateAddress(), ADDRESS_EVERY_MS);
  }

  /** Opens another draft. The present one stays saved, and Undo returns to it. */
  replace(draft: Draft): void {
    this.earlier.push(this.draft);
    this.draft = draft;
    this.show();
  }

  undo(): void {
    const draft = this.earlier.pop();
    if (!draft) return;
    // Work that storage would not take stays within reach of Undo.
    if (this.draft.unsaved) this.earlier.unshift(this.draft);
    this.draft = draft;
    if (draft.saved) note(keys.latest(draft.fork.origin), draft.id);
    this.show();
    this.updateAddress();
  }

  /** Makes a reload open what is open now. In a chapter, the address is the reader's place. */
  updateAddress(): void {
    clearTimeout(this.addressTimer);
    this.addressTimer = 0;
    const { saved, id, fork } = this.draft;
    const embedded = 'embedded' in this.root.dataset;
    if (embedded && !location.hash.startsWith('#code=')) return;
    const hash = embedded ? '' : saved ? `#fork=${id}` : shotHash(fork);
    if (hash !== location.hash) this.setAddress(hash);
  }

  setAddress(hash: string): void {
    clearTimeout(this.addressTimer);
    this.addressTimer = 0;
    history.replaceState(history.state, '', location.pathname + location.search + hash);
  }

  private show(): void {
    const { root, draft, nameField } = this;
    if (nameField.value !== draft.fork.name) nameField.value = draft.fork.name;
    find(root, '[data-act=undo]').hidden = this.earlier.length === 0;
    const status = draft.saved ? 'Saved in this browser' : 'Choose a green number to drag it';
    find(root, '.kept').textContent = draft.unsaved ? 'Not saved' : status;

    const warning = find(root, '.warning');
    const text = draft.unsaved && `Not saving: ${draft.unsaved}. Download your work to keep it.`;
    if (warning.firstChild?.textContent === text) return;
    say(warning, text, { label: 'Save as a file', act: () => saveForkFile(this.draft.fork) });
  }
}
