// The page that lists the reader's forks.
import { button, element, find } from '../../stage/dom.ts';
import { saveFile } from '../../stage/save.ts';
import { messageOf } from '../errors.ts';
import { saveForkFile } from '../export/files.ts';
import { Draft, type RunBlocker } from '../fork/draft.ts';
import { type Fork, parseFork } from '../fork/fork.ts';
import { getItem, keys, trySetItem } from '../fork/storage.ts';
import {
  deleteFork,
  describeStorageError,
  listForks,
  readFork,
  type StoredFork,
  writeFork,
} from '../fork/store.ts';
import { sandboxRoot } from '../library.ts';
import { setMessage } from './messages.ts';

/** More than any browser's storage would take. */
const MAX_FILE_BYTES = 10 * 1024 * 1024;

export class ForkList {
  private readonly root: HTMLElement;
  private readonly figures: string[];
  /** Forks deleted since the page opened. Each keeps its place, and can be put back. */
  private readonly deleted = new Map<string, { saved: StoredFork; restore(): void }>();

  constructor(root: HTMLElement) {
    this.root = root;
    this.figures = JSON.parse(root.dataset.figures ?? '[]');
    const picker = find<HTMLInputElement>(root, '[type=file]');
    picker.onchange = async () => {
      for (const file of picker.files ?? []) await this.import(file);
      picker.value = '';
    };
    for (const event of ['storage', 'pageshow']) addEventListener(event, () => this.render());
    this.render();
  }

  private render(focusId?: string): void {
    let forks: StoredFork[] = [];
    try {
      forks = listForks();
    } catch (error) {
      this.showError(`Forks cannot be kept here: ${describeStorageError(error)}.`);
    }
    const gone = [...this.deleted.values()]
      .map(({ saved }) => saved)
      .filter(({ id }) => !readFork(id));
    const all = [...forks, ...gone].sort((a, b) => b.savedAt - a.savedAt);
    const cards = all.map((saved) =>
      gone.includes(saved) ? this.deletedCard(saved) : this.card(saved),
    );
    find(this.root, '.forks').replaceChildren(...cards);
    find(this.root, '.none').hidden = all.length > 0;
    cards[all.findIndex(({ id }) => id === focusId)]
      ?.querySelector<HTMLElement>('a, button')
      ?.focus();
  }

  private card(saved: StoredFork): HTMLElement {
    const { id, fork, text, error, savedAt } = saved;
    const remove = button('Delete', () => {
      this.deleted.set(id, { saved, restore: deleteFork(id) });
      this.render(id);
    });
    if (!fork) {
      const exportButton = button('Export', () =>
        saveFile(new Blob([text]), `unreadable-${id}.json`),
      );
      const why = `This fork could not be read, and is set aside as it was. ${error}`;
      return element(
        'li',
        { className: 'aside' },
        element('p', {}, why),
        row(exportButton, remove),
      );
    }

    const page = this.figures.includes(fork.origin) ? fork.origin : 'fork';
    const src = getItem(keys.thumbnail(id));
    const thumbnail = element(
      'span',
      { className: 'thumbnail' },
      src ? element('img', { src, alt: '' }) : 'Not run yet',
    );
    const title = element('strong', {}, fork.name || 'Untitled');
    const link = element('a', { href: `${sandboxRoot()}${page}/#fork=${id}` }, thumbnail, title);
    const date = new Date(savedAt).toLocaleString('en-GB', {
      dateStyle: 'medium',
      timeStyle: 'short',
    });
    const detail = element('p', {}, `${fork.origin} · ${date}`);
    const actions = row(
      button('Rename', () => actions.replaceWith(this.renameForm(id, fork))),
      button('Copy', () =>
        this.saveAsNew(
          { ...fork, name: `${fork.name} (copy)` },
          getItem(keys.blocker(id)) as RunBlocker,
          src,
        ),
      ),
      button('Export', () => saveForkFile(fork)),
      remove,
    );
    return element('li', {}, link, detail, actions);
  }

  private deletedCard({ id, fork }: StoredFork): HTMLElement {
    const undo = button('Undo', () => this.tryWrite(id, () => this.deleted.get(id)?.restore()));
    return element(
      'li',
      { className: 'aside' },
      element('p', {}, `“${fork?.name ?? 'Unreadable fork'}” is deleted.`),
      row(undo),
    );
  }

  private renameForm(id: string, fork: Fork): HTMLElement {
    const input = element('input', { value: fork.name, ariaLabel: 'New name', required: true });
    const form = element(
      'form',
      { className: 'row' },
      input,
      element('button', { className: 'action' }, 'Save'),
    );
    form.onsubmit = (event) => {
      event.preventDefault();
      this.tryWrite(id, () =>
        writeFork(id, { ...(readFork(id)?.fork ?? fork), name: input.value }),
      );
    };
    input.onkeydown = ({ key }) => (key === 'Escape' ? this.render(id) : undefined);
    queueMicrotask(() => input.select());
    return form;
  }

  private async import(file: File): Promise<void> {
    try {
      if (file.size > MAX_FILE_BYTES) throw new Error('It is larger than 10 MiB.');
      this.saveAsNew(parseFork(await file.text()), 'foreign');
    } catch (error) {
      this.showError(`${file.name} cannot be imported. ${messageOf(error)}`);
    }
  }

  private saveAsNew(fork: Fork, blocker: RunBlocker | undefined, thumbnail?: string): void {
    const draft = new Draft(fork, blocker);
    const latest = getItem(keys.latest(fork.origin));
    draft.save();
    // The figure's sandbox goes on opening the fork that the reader last worked on.
    trySetItem(keys.latest(fork.origin), latest);
    if (draft.saved) trySetItem(keys.thumbnail(draft.id), thumbnail);
    this.showError(draft.saveError && `The fork was not saved: ${draft.saveError}.`);
    this.render(draft.id);
  }

  private tryWrite(id: string, write: () => void): void {
    try {
      write();
      this.showError();
    } catch (error) {
      this.showError(`That was not saved: ${describeStorageError(error)}.`);
    }
    this.render(id);
  }

  private showError(text?: string): void {
    setMessage(find(this.root, '[role=alert]'), text);
  }
}

const row = (...children: HTMLElement[]): HTMLElement =>
  element('div', { className: 'row' }, ...children);
