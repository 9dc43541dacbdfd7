import { autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { unifiedMergeView } from '@codemirror/merge';
import { searchKeymap } from '@codemirror/search';
import { Compartment, EditorState, type Extension, type Line } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  tooltips,
} from '@codemirror/view';
import type { SourcePosition } from '../errors.ts';
import { TypeClient } from '../types/client.ts';
import { colourPickers } from './colours.ts';
import { replaceDiagnostics } from './diagnostics.ts';
import { type CompletionData, languageFor } from './languages.ts';
import { isScrub, scrubbing } from './numbers.ts';
import { theme } from './theme.ts';
import { wrapping } from './wrapping.ts';

export interface EditorHost {
  completionData(): CompletionData;
  edited(path: string, text: string, scrubbed: boolean): void;
  run(): void;
}

/** The undo history, cursor and scroll position of each file of one fork that has been shown. */
export type FileStates = Map<
  string,
  { state: EditorState; scroll: ReturnType<EditorView['scrollSnapshot']> }
>;

/**
 * Dictation and on-screen keyboards can type several lines at once. Left to Chromium, such an edit
 * is read back with an earlier line break missing.
 */
const multilineInput = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    if (inputType !== 'insertText' || !data?.includes('\n') || data.length === 1) return false;
    view.dispatch(view.state.replaceSelection(data), { userEvent: 'input', scrollIntoView: true });
    return true;
  },
});

/** One CodeMirror view, which shows one file at a time. */
export class Editor {
  path = '';
  private readonly view: EditorView;
  private readonly host: EditorHost;
  private readonly comparison = new Compartment();
  // An empty transaction has the panel under the code show the new state.
  private readonly types = new TypeClient(() => this.view.dispatch({}));
  private states: FileStates = new Map();
  private error: (SourcePosition & { message: string }) | undefined;

  constructor(parent: HTMLElement, host: EditorHost) {
    this.host = host;
    this.view = new EditorView({ parent });
  }

  /** With `original`, the differences from it are shown. */
  show(states: FileStates, path: string, text: string, original?: string): void {
    const { view } = this;
    this.states.set(this.path, { state: view.state, scroll: view.scrollSnapshot() });
    const cached = states.get(path);
    const reuse = cached?.state.doc.toString() === text;
    this.states = states;
    this.path = path;
    view.setState(reuse ? cached.state : this.createState(path, text));
    if (reuse) view.dispatch({ effects: cached.scroll });
    else view.scrollDOM.scrollTo(0, 0);

    // Emptied first, since a comparison that is only reconfigured keeps its old original.
    view.dispatch({ effects: this.comparison.reconfigure([]) });
    if (original !== undefined) {
      const merge = unifiedMergeView({
        original,
        mergeControls: false,
        gutter: false,
        collapseUnchanged: original === text ? undefined : {},
      });
      view.dispatch({ effects: this.comparison.reconfigure(merge) });
    }
    this.markError(this.error);
  }

  /** Underlines the line of an error, whenever its file is shown. */
  markError(error: Editor['error']): void {
    this.error = error;
    const diagnostics = (error?.file === this.path ? [error] : []).map(({ line, message }) => {
      const { from, to, text } = this.line(line);
      return {
        from: from + Math.max(0, text.search(/\S/)),
        to,
        message,
        markClass: 'cm-run-error',
      };
    });
    this.view.dispatch(replaceDiagnostics(this.view.state, 'Last run', diagnostics));
  }

  /** Scrolls the code, and not the page, so that a line is this share of the way down. */
  reveal(line: number, share = 0.4): void {
    const { view } = this;
    const { from } = this.line(line);
    view.dispatch({ selection: { anchor: from } });
    view.requestMeasure({
      read: () => view.lineBlockAt(from).top - share * view.scrollDOM.clientHeight,
      write: (top) => view.scrollDOM.scrollTo(0, top + view.documentPadding.top),
    });
  }

  focus(): void {
    this.view.focus();
  }

  private line(number: number): Line {
    const { doc } = this.view.state;
    return doc.line(Math.max(1, Math.min(number, doc.lines)));
  }

  private createState(path: string, doc: string): EditorState {
    const { host } = this;
    const run = (): boolean => {
      host.run();
      return true;
    };
    const extensions: Extension = [
      // Tab is left alone, so that it moves on to the next control.
      keymap.of([
        { key: 'Mod-Enter', run },
        { key: 'Mod-s', run },
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...searchKeymap,
        ...historyKeymap,
      ]),
      [lineNumbers(), highlightActiveLine(), highlightSpecialChars(), bracketMatching(), theme],
      [
        history(),
        indentOnInput(),
        closeBrackets(),
        autocompletion({ icons: false }),
        multilineInput,
      ],
      [
        languageFor(path, () => host.completionData(), this.types),
        scrubbing,
        colourPickers,
        wrapping,
      ],
      // Outside the editor, a tooltip would be under the picture or a message.
      tooltips({ tooltipSpace: (view) => view.scrollDOM.getBoundingClientRect() }),
      // Room for an error to appear without covering the line being typed.
      EditorView.scrollMargins.of(() => ({ bottom: 56 })),
      this.comparison.of([]),
      EditorView.contentAttributes.of({ 'aria-label': `Code of ${path}`, tabindex: '0' }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) host.edited(path, update.state.doc.toString(), isScrub(update));
      }),
    ];
    return EditorState.create({ doc, extensions });
  }
}
