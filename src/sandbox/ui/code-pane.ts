import { find } from '../../stage/dom.ts';
import type { EditorHost, FileStates } from '../editor/editor.ts';
import { messageOf } from '../errors.ts';
import { addFile, deleteFile, renameFile } from '../fork/file-edits.ts';
import type { Fork } from '../fork/fork.ts';
import { type Files, folderOf, gatherFiles } from '../fork/paths.ts';
import { entryOf } from '../library.ts';
import { firstLineOf } from '../opening.ts';
import { DeferredEditor } from './deferred-editor.ts';
import { listFiles, listMatches } from './file-list.ts';
import { type MessageAction, setMessage } from './messages.ts';
import { renderTabList } from './tabs.ts';

export interface CodeHost {
  readonly fork: Fork;
  /** Its draft is replaced by Reset, a solution or a link, and comes back with Undo. */
  readonly session: { readonly draft: object };
  /** The book's source that the fork started from, once it has loaded. */
  readonly baseline: Files | undefined;
  loadBaseline(): Promise<void>;
  change(fork: Fork, scrubbed?: boolean): void;
  announce(text: string, action?: MessageAction): void;
  run(): void;
}

interface DraftHistory {
  states: FileStates;
  /** The file that was shown last. */
  path?: string;
  /** The last text of each file deleted since the page opened. */
  deleted: Map<string, string>;
}

/** The tabs, the editor, and the list of all files. */
export class CodePane {
  readonly editor: DeferredEditor;
  params: Record<string, string> = {};
  private readonly root: HTMLElement;
  private readonly host: CodeHost;
  private readonly search: HTMLInputElement;
  private readonly histories = new WeakMap<object, DraftHistory>();
  private comparing = false;

  constructor(root: HTMLElement, host: CodeHost) {
    this.root = root;
    this.host = host;
    const editorHost: EditorHost = {
      completionData: () => ({ files: host.fork.files, params: this.params }),
      run: () => host.run(),
      edited: (path, text, scrubbed) => {
        host.change({ ...host.fork, files: { ...host.fork.files, [path]: text } }, scrubbed);
        this.renderTabs();
      },
    };
    this.editor = new DeferredEditor(find(root, '.sheet'), editorHost, (text) =>
      host.announce(text),
    );
    this.search = find<HTMLInputElement>(root, '.files [type=search]');
    this.search.oninput = () => this.renderList();
    find(root, '.files').onkeydown = ({ key }) => {
      if (key !== 'Escape') return;
      this.toggleFiles(false);
      find(root, '[data-act=files]').focus();
    };
  }

  /**
   * Opens a draft where it was left, or else in its entry file, at its first edit if it has one.
   * Code that is to be read `whole` opens at the top.
   */
  openDraft(whole: boolean): void {
    const { path } = this.history;
    const { entry, files } = this.host.fork;
    this.open(path ?? entry);
    if (path || whole) return;
    const original = (this.host.baseline?.[entry] ?? files[entry]).split('\n');
    const edited = files[entry].split('\n').findIndex((line, at) => line !== original[at]) + 1;
    this.editor.reveal(edited || firstLineOf(files[entry]), 0);
  }

  /** Shows a file, or the figure's own if the fork has no such file. A line takes the focus. */
  open(path = this.editor.path, line?: number): void {
    const { fork } = this.host;
    this.show(Object.hasOwn(fork.files, path) ? path : fork.entry);
    this.toggleFiles(false);
    this.renderTabs();
    if (line === undefined) return;
    this.editor.reveal(line);
    this.editor.focus();
  }

  /** Shows the differences again, after the baseline has loaded. */
  refresh(): void {
    if (this.comparing) this.show(this.editor.path);
    this.renderTabs();
    this.renderList();
  }

  toggleFiles(shown = Boolean(find(this.root, '.files').hidden)): void {
    find(this.root, '.files').hidden = !shown;
    find(this.root, '.sheet').inert = shown;
    find(this.root, '[data-act=files]').ariaExpanded = String(shown);
    if (!shown) return;
    find(this.root, '.naming').hidden = true;
    find(this.root, '.files .current').textContent = this.editor.path;
    this.renderList();
    this.host.loadBaseline().catch((error) => this.host.announce(messageOf(error)));
    if (matchMedia('(pointer: fine)').matches) this.search.focus();
  }

  /** Turns the comparison with the book on or off. Turning it on goes to a file that differs. */
  async compare(comparing = !this.comparing): Promise<void> {
    this.editor.load();
    if (comparing) await this.host.loadBaseline();
    this.comparing = comparing;
    find(this.root, '[data-act=compare]').ariaPressed = String(comparing);
    const changed = [...this.changes().keys()];
    const stay = !comparing || changed.includes(this.editor.path);
    const shown = changed.find((path) => Object.hasOwn(this.host.fork.files, path));
    this.open(stay ? undefined : shown);
    if (comparing && changed.length === 0) this.host.announce('Nothing differs from the book yet.');
    else if (comparing && !shown) this.toggleFiles(true);
  }

  add(): void {
    const { host } = this;
    this.askPath('Add', folderOf(this.editor.path), (path) =>
      addFile(host.fork, path, host.baseline ?? {}),
    );
  }

  rename(): void {
    const from = this.editor.path;
    this.askPath('Rename', from, (path) => renameFile(this.host.fork, from, path));
  }

  delete(): void {
    const { host } = this;
    const { path } = this.editor;
    const text = host.fork.files[path];
    host.change(deleteFile(host.fork, path));
    this.history.deleted.set(path, text);
    this.open(undefined, 1);
    host.announce(`${path} is deleted.`, { label: 'Bring it back', act: () => this.restore(path) });
  }

  private get history(): DraftHistory {
    const { draft } = this.host.session;
    const history = this.histories.get(draft) ?? { states: new Map(), deleted: new Map() };
    this.histories.set(draft, history);
    return history;
  }

  private show(path: string): void {
    const { fork, baseline } = this.host;
    const original = this.comparing && baseline ? (baseline[path] ?? '') : undefined;
    this.history.path = path;
    this.editor.show(this.history.states, path, fork.files[path], original);
  }

  /** A file made since under the same name is later work, and stays. */
  private restore(path: string): void {
    const { fork, baseline = {} } = this.host;
    const text = this.history.deleted.get(path) ?? baseline[path];
    this.host.change({ ...fork, files: { [path]: text, ...fork.files } });
    this.open(path, 1);
  }

  private askPath(verb: string, suggestion: string, edit: (path: string) => Fork): void {
    const form = find<HTMLFormElement>(this.root, '.naming');
    const input = find<HTMLInputElement>(form, 'input');
    const output = find(form, 'output');
    find(form, 'button').textContent = verb;
    form.hidden = false;
    setMessage(output);
    input.value = suggestion;
    input.focus();
    form.onsubmit = async (event) => {
      event.preventDefault();
      // A path that the book has is copied from it. Files has already reported a failure.
      await this.host.loadBaseline().catch(() => undefined);
      const path = input.value.trim();
      try {
        this.host.change(edit(path));
        this.open(path, 1);
      } catch (error) {
        setMessage(output, messageOf(error));
      }
    };
  }

  /** The files that differ from the baseline, each with its text there. */
  private changes(): Map<string, string | undefined> {
    const { fork, baseline } = this.host;
    if (!baseline) return new Map();
    const paths = Object.keys({ ...fork.files, ...gatherFiles(baseline, [entryOf(fork.origin)]) });
    const changed = paths.filter((path) => fork.files[path] !== baseline[path]);
    return new Map(changed.map((path) => [path, baseline[path]]));
  }

  private renderTabs(): void {
    const { fork } = this.host;
    const changed = new Set([...this.changes().keys()].filter((path) => path in fork.files));
    const paths = [
      ...new Set([...fork.tabs, ...(this.comparing ? changed : []), this.editor.path]),
    ];
    const list = find(this.root, '[role=tablist]');
    renderTabList(list, paths, this.editor.path, changed, (path) => this.open(path));
  }

  private renderList(): void {
    const { host } = this;
    const listing = {
      files: host.fork.files,
      changes: this.changes(),
      deleted: [...this.history.deleted.keys()],
      open: (path: string, line = 1) => this.open(path, line),
      restore: (path: string) => this.restore(path),
    };
    const query = this.search.value.trim();
    const rows = query ? listMatches(listing, query) : listFiles(listing);
    find(this.root, '.listing').replaceChildren(...rows);
  }
}
