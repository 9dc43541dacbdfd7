// The page that lists the reader's forks.
import { element, find } from '../../stage/dom.ts';
import { saveFile } from '../../stage/save.ts';
import { saveForkFile } from '../export/files.ts';
import { Draft, type Hold } from '../fork/draft.ts';
import { type Fork, parseFork } from '../fork/fork.ts';
import { keys, recall } from '../fork/storage.ts';
import {
  deleteFork,
  listForks,
  note,
  readFork,
  type Saved,
  whyNotSaved,
  writeFork,
} from '../fork/store.ts';
import { sandboxRoot } from '../library.ts';
import { messageOf } from '../errors.ts';
import { button, say } from './messages.ts';

/** More than any browser's storage would take. */
const LARGEST_FILE = 10 * 1024 * 1024;

export class ForkList {
  private readonly root: HTMLElement;
  private readonly figures: string[];
  /** Forks deleted since the page opened. Each keeps its place, and can be put back. */
  private readonly deleted = new Map<string, { saved: Saved; restore(): void }>();

  constructor(root: HTMLElement) {
    this.root = root;
    this.figures = JSON.parse(root.dataset.figures ?? '[]');
    const picker = find<HTMLInputElement>(root, '[type=file]');
    picker.onchange = async () => {
      for (const file of picker.files ?? []) await this.import(file);
      picker.value = '';
    };
    for (const event of ['storage', 'pageshow']) addEventListener(event, () => this.draw());
    this.draw();
  }

  private draw(focusId?: string): void {
    let forks: Saved[] = [];
    try {
      forks = listForks();
    } catch (error) {
      this.complain(`Forks cannot be kept here: ${whyNotSaved(error)}.`);
    }
    const gone = [...this.deleted.values()]
      .map(({ saved }) => saved)
      .filter(({ id }) => !readFork(id));
    const all = [...forks, ...gone].sort((a, b) => b.savedAt - a.savedAt);
    const cards = all.map((saved) => (gone.includes(saved) ? this.gap(saved) : this.card(saved)));
    find(this.root, '.forks').replaceChildren(...cards);
    find(this.root, '.none').hidden = all.length > 0;
    cards[all.findIndex(({ id }) => id === focusId)]
      ?.querySelector<HTMLElement>('a, button')
      ?.focus();
  }

  private card(saved: Saved): HTMLElement {
    const { id, fork, text, fault, savedAt } = saved;
    const remove = button('Delete', () => {
      this.deleted.set(id, { saved, restore: deleteFork(id) });
      this.draw(id);
    });
    if (!fork) {
      const rescue = button('Export', () => saveFile(new Blob([text]), `unreadable-${id}.json`));
      const why = `This fork could not be read, and is set aside as it was. ${fault}`;
      return element('li', { className: 'aside' }, element('p', {}, why), row(rescue, remove));
    }

    const page = this.figures.includes(fork.origin) ? fork.origin : 'fork';
    const src = recall(keys.thumbnail(id));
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
      button('Rename', () => actions.replaceWith(this.renamer(id, fork))),
      button('Copy', () =>
        this.keep({ ...fork, name: `${fork.name} (copy)` }, recall(keys.hold(id)) as Hold, src),
      ),
      button('Export', () => saveForkFile(fork)),
      remove,
    );
    return element('li', {}, link, detail, actions);
  }

  private gap({ id, fork }: Saved): HTMLElement {
    const undo = button('Undo', () => this.saving(id, () => this.deleted.get(id)?.restore()));
    return element(
      'li',
      { className: 'aside' },
      element('p', {}, `“${fork?.name ?? 'Unreadable fork'}” is deleted.`),
      row(undo),
    );
  }

  private renamer(id: string, fork: Fork): HTMLElement {
    const input = element('input', { value: fork.name, ariaLabel: 'New name', required: true });
    const form = element(
      'form',
      { className: 'row' },
      input,
      element('button', { className: 'action' }, 'Save'),
    );
    form.onsubmit = (event) => {
      event.preventDefault();
      this.saving(id, () => writeFork(id, { ...(readFork(id)?.fork ?? fork), name: input.value }));
    };
    input.onkeydown = ({ key }) => (key === 'Escape' ? this.draw(id) : undefined);
    queueMicrotask(() => input.select());
    return form;
  }

  private async import(file: File): Promise<void> {
    try {
      if (file.size > LARGEST_FILE) throw new Error('It is larger than 10 MiB.');
      this.keep(parseFork(await file.text()), 'foreign');
    } catch (error) {
      this.complain(`${file.name} cannot be imported. ${messageOf(error)}`);
    }
  }

  private keep(fork: Fork, hold: Hold | undefined, thumbnail?: string): void {
    const draft = new Draft(fork, hold);
    const latest = recall(keys.latest(fork.origin));
    draft.save();
    // The figure's sandbox goes on opening the fork that the reader last worked on.
    note(keys.latest(fork.origin), latest);
    if (draft.saved) note(keys.thumbnail(draft.id), thumbnail);
    this.complain(draft.unsaved && `The fork was not saved: ${draft.unsaved}.`);
    this.draw(draft.id);
  }

  private saving(id: string, write: () => void): void {
    try {
      write();
      this.complain();
    } catch (error) {
      this.complain(`That was not saved: ${whyNotSaved(error)}.`);
    }
    this.draw(id);
  }

  private complain(text?: string): void {
    say(find(this.root, '[role=alert]'), text);
  }
}

const row = (...children: HTMLElement[]): HTMLElement =>
  element('div', { className: 'row' }, ...children);
