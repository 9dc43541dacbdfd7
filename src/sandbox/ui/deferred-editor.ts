import { element } from '../../stage/dom.ts';
import type { Editor, EditorHost } from '../editor/editor.ts';
import { hangOf, PREVIEW_LINES } from '../opening.ts';

/**
 * Stands in for the editor, which is a third of the sandbox's code, so that the first picture need
 * not wait for it. Shows plain text, and passes on what it was asked once the editor has loaded.
 */
export class DeferredEditor {
  path = '';
  private readonly sheet: HTMLElement;
  private readonly host: EditorHost;
  private readonly onError: (message: string) => void;
  private editor: Editor | undefined;
  private loading = false;
  private readonly calls: ((editor: Editor) => void)[] = [];
  private text = '';
  private firstLine = 1;

  constructor(sheet: HTMLElement, host: EditorHost, onError: (message: string) => void) {
    this.sheet = sheet;
    this.host = host;
    this.onError = onError;
    for (const type of ['pointerdown', 'focusin']) sheet.addEventListener(type, () => this.load());
  }

  load(): void {
    if (this.loading) return;
    this.loading = true;
    import('../editor/editor.ts').then(
      ({ Editor }) => this.attach(Editor),
      // A browser remembers a failed import until the page is loaded again.
      () => this.onError('The editor could not load. Check your connection, then reload the page.'),
    );
  }

  show(...args: Parameters<Editor['show']>): void {
    [, this.path, this.text] = args;
    this.call((editor) => editor.show(...args));
    // A caller that goes on to reveal a line finds the page's own coloured text still there.
    this.firstLine = 1;
    queueMicrotask(() => this.renderText());
  }

  reveal(line: number, share?: number): void {
    this.call((editor) => editor.reveal(line, share));
    this.firstLine = line;
    queueMicrotask(() => this.renderText());
  }

  markError(...args: Parameters<Editor['markError']>): void {
    this.call((editor) => editor.markError(...args));
  }

  focus(): void {
    if (this.editor) return this.editor.focus();
    this.sheet.querySelector('pre')?.focus({ preventScroll: true });
    this.load();
  }

  private call(action: (editor: Editor) => void): void {
    if (this.editor) action(this.editor);
    else this.calls.push(action);
  }

  private attach(EditorClass: typeof Editor): void {
    const hadFocus = this.sheet.contains(document.activeElement);
    this.sheet.replaceChildren();
    const editor = (this.editor = new EditorClass(this.sheet, this.host));
    for (const action of this.calls.splice(0)) action(editor);
    if (hadFocus) editor.focus();
  }

  private renderText(): void {
    const pre = this.editor ? null : this.sheet.querySelector('pre');
    const skipped = this.firstLine - 1;
    const lines = this.text.split('\n').slice(skipped, skipped + PREVIEW_LINES);
    if (!pre || pre.textContent === `${lines.join('\n')}\n`) return;
    pre.style.counterReset = `line ${skipped}`;
    pre.replaceChildren(
      ...lines.map((line) => {
        const span = element('span', {}, `${line}\n`);
        span.style.setProperty('--hang', hangOf(line));
        return span;
      }),
    );
  }
}
