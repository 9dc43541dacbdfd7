import { find } from '../../stage/dom.ts';
import { saveFile } from '../../stage/save.ts';
import { thumbnailOf } from '../export/files.ts';
import type { Draft } from '../fork/draft.ts';
import { changedPaths, type Files, type Fork } from '../fork/fork.ts';
import { keys } from '../fork/storage.ts';
import { note } from '../fork/store.ts';
import type { Report } from '../frame/messages.ts';
import { firstLineOf, type Library } from '../library.ts';
import type { Place } from '../errors.ts';
import { type CodeHost, CodePane } from './code-pane.ts';
import { ConsolePane } from './console-pane.ts';
import { announce, button, type Offer, say } from './messages.ts';
import { Preview } from './preview.ts';
import { Session } from './session.ts';

const TYPING_PAUSE_MS = 600;
const SCRUB_PAUSE_MS = 60;
/** A run that the reader leaves sooner than this was cut short, and is not suspected of hanging. */
const FAIR_START_MS = 2000;

type State = 'waiting' | 'running' | 'error' | 'stopped';

const holdReasons = {
  foreign: 'Someone else wrote this code. Read it, and press Run when you are ready.',
  unfinished: 'This code did not finish its last run, so it waits for you to press Run.',
};

/** Ties the code to the picture: decides when to run, and shows how it went. */
export class Workbench implements CodeHost {
  readonly root: HTMLElement;
  readonly library: Library;
  readonly session: Session;
  readonly code: CodePane;
  readonly preview: Preview;
  private readonly console: ConsolePane;
  /** Whether an edit runs by itself. */
  private live = false;
  /** The run that has been asked for, and has neither drawn nor failed. */
  private starting: { draft: Draft; since: number } | undefined;
  private timer = 0;
  private thumbnailFor: Fork | undefined;

  constructor(root: HTMLElement, library: Library, css: string, draft: Draft) {
    this.root = root;
    this.library = library;
    this.session = new Session(root, draft);
    this.code = new CodePane(root, this);
    this.console = new ConsolePane(root);
    this.preview = new Preview(root, library, css, (report) => this.hear(report));
    addEventListener('pagehide', () => this.excuseRun());
  }

  get fork(): Fork {
    return this.session.draft.fork;
  }

  get sources(): Files {
    return this.library.sources;
  }

  /** Shows the session's draft, and runs it unless it must wait or there is a `fault` to show. */
  begin(fault?: string): void {
    this.excuseRun();
    const { hold } = this.session.draft;
    this.halt('waiting');
    this.preview.forget();
    this.console.clear();
    this.code.open();
    const { editor } = this.code;
    if (editor.path === this.fork.entry && !this.session.draft.saved && !hold) {
      editor.reveal(firstLineOf(this.fork.files[editor.path]), 0);
    }
    say(find(this.root, '.news'));
    this.showFault(fault);
    if (fault) this.enter('error');
    else if (hold) this.enter('waiting', holdReasons[hold] ?? holdReasons.foreign);
    else this.run();
  }

  change(fork: Fork, scrubbed = false): void {
    this.session.change(fork);
    if (!this.live || (scrubbed && this.timer)) return;
    clearTimeout(this.timer);
    // While a number is dragged, each run is left to draw before the next one starts.
    const due = (): void => {
      if (scrubbed && this.starting) this.timer = window.setTimeout(due, SCRUB_PAUSE_MS);
      else this.run(false);
    };
    this.timer = window.setTimeout(due, scrubbed ? SCRUB_PAUSE_MS : TYPING_PAUSE_MS);
  }

  run(afresh = true): void {
    clearTimeout(this.timer);
    this.timer = 0;
    this.live = true;
    this.starting = { draft: this.session.draft, since: performance.now() };
    this.session.draft.hold = 'unfinished';
    this.root.ariaBusy = 'true';
    say(find(this.root, '.caption'));
    this.console.clear();
    void this.preview.run(() => this.fork, afresh);
  }

  stop(): void {
    this.halt('stopped', 'Stopped. Press Run to go on.');
  }

  announce(text: string, offer?: Offer): void {
    announce(find(this.root, '.news'), text, offer);
  }

  showFault(message = '', place?: Place): void {
    const alert = find(this.root, '[role=alert]');
    const known = place && Object.hasOwn(this.fork.files, place.file) ? place : undefined;
    say(alert, message);
    this.code.editor.mark(known && { ...known, message });
    if (!known) return;
    const { file, line } = known;
    alert.prepend(
      button(`${file}:${line}`, () => this.code.open(file, line), 'place'),
      ' ',
    );
  }

  private excuseRun(): void {
    const { starting } = this;
    if (starting && performance.now() - starting.since < FAIR_START_MS)
      starting.draft.hold = undefined;
  }

  private halt(state: State, caption?: string): void {
    clearTimeout(this.timer);
    this.timer = 0;
    this.live = false;
    this.preview.stop();
    this.enter(state, caption);
  }

  private enter(state: State, caption?: string): void {
    this.starting = undefined;
    this.root.dataset.state = state;
    this.root.ariaBusy = 'false';
    say(find(this.root, '.caption'), caption);
  }

  private hear(report: Report): void {
    const { draft } = this.session;
    if (report.type === 'log') this.console.add(report.lines);
    else if (report.type === 'save') this.offerFile(report.blob, report.name);
    else if (report.type === 'setting') {
      const setting = { values: report.values, view: report.view };
      // A run begins by dropping values that its figure refuses, which is no edit of the reader's.
      if (this.starting && !draft.saved) draft.fork = { ...draft.fork, ...setting };
      else this.session.set(setting);
    } else if (report.type === 'drawn') {
      draft.hold = undefined;
      this.code.params = report.params;
      this.showFault();
      this.enter('running');
    } else if (report.type === 'failed') {
      draft.hold = report.runaway ? 'unfinished' : undefined;
      this.showFault(report.message || 'The code threw an empty error.', report.place);
      this.enter(report.runaway ? 'stopped' : 'error');
    } else this.keepThumbnail();
  }

  /** Once for each state of the fork, however long its picture goes on moving. */
  private keepThumbnail(): void {
    const { id, saved, fork } = this.session.draft;
    if (!saved || this.timer || this.thumbnailFor === fork) return;
    this.thumbnailFor = fork;
    note(keys.thumbnail(id), thumbnailOf(this.preview.still));
  }

  /** Only the book's own code may start a download without the reader's word. */
  private offerFile(blob: Blob, name: string): void {
    const { files } = this.fork;
    const act = (): void => saveFile(new Blob([blob], { type: 'application/octet-stream' }), name);
    if (!changedPaths(this.sources, files).some((path) => path in files)) act();
    else this.announce(`The figure has made a file, ${name}.`, { label: 'Save it', act });
  }
}
