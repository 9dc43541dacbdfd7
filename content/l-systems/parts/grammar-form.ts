import { element, type Stage } from '../../../src/stage';
import { pluralise } from '../../../src/text/pluralise.ts';
import { classics } from './classics.ts';
import { CodeTextarea } from './code-textarea.ts';
import { editorStyle } from './editor-style.ts';
import { GrammarDrafts } from './grammar-drafts.ts';
import type { GrammarProgress, GrammarResult } from './grow-grammar.ts';

const DEBOUNCE_MS = 350;
const AS_WRITTEN = -1;

const draftName = (index: number): string => (index ? `Your text ${index + 1}` : 'Your text');
const stepsIn = (text: string): string | undefined => /\b(n|steps)\s*[=:]\s*\d+/.exec(text)?.[0];
const button = (name: string): HTMLButtonElement =>
  element('button', { type: 'button', className: 'action', hidden: true }, name);

/** The editor's text, lists and messages. It sets every param that the text decides. */
export class GrammarForm {
  readonly element = element('div', { className: 'grammar-editor' });
  readonly cancel = button('Cancel');
  readonly retry = button('Grow again');
  private readonly locate = button('Show me');
  private readonly editor = new CodeTextarea();
  private readonly presets = element('select');
  private readonly systems = element('select');
  private readonly systemChoice = element('label', { hidden: true }, 'System', this.systems);
  private readonly steps = element('input', { type: 'number', min: '0', max: '20000', step: '1' });
  private readonly progressBar = element('progress', { ariaLabel: 'Derivation', hidden: true });
  private readonly status = element('p', { role: 'status' });
  private readonly alert = element('p', { role: 'alert' });
  private readonly drafts: GrammarDrafts;
  /** The texts under "Start from", by name. */
  private choices: Record<string, string> = {};
  /** The param's latest value. */
  private shown: string | undefined;
  /** A number that is half typed must not be overwritten by the worker's progress. */
  private typingSteps = false;
  private typing: ReturnType<typeof setTimeout> | undefined;

  constructor(stage: Stage) {
    const { editor, presets, systems, steps } = this;
    this.drafts = new GrammarDrafts((drafts) => stage.set({ drafts }));
    const labels = [
      element('label', {}, 'Start from', presets),
      this.systemChoice,
      element('label', {}, 'Steps', steps),
    ];
    const messages = element(
      'div',
      { tabIndex: 0, role: 'group', ariaLabel: 'Messages' },
      this.progressBar,
      this.alert,
      this.status,
    );
    this.element.append(
      element('div', { className: 'choices' }, ...labels),
      editor.element,
      element('div', { className: 'report' }, messages, this.cancel, this.retry, this.locate),
    );
    stage.element.append(element('style', {}, editorStyle), this.element);

    editor.textarea.onbeforeinput = () => {
      // What replaces the whole text is a new draft, and the old one stays.
      const { selectionStart, selectionEnd } = editor.textarea;
      if (selectionEnd - selectionStart === editor.text.length) this.drafts.open('');
    };
    editor.textarea.oninput = (event) => {
      this.drafts.edit(editor.text);
      this.listChoices();
      clearTimeout(this.typing);
      const isNew = (event as InputEvent).inputType === 'insertFromPaste';
      this.typing = setTimeout(() => {
        // Whichever was changed last says how many steps to take: the text or the Steps box.
        const recount = isNew || stepsIn(editor.text) !== stepsIn(this.shown ?? '');
        this.shown = editor.text;
        stage.set({ grammar: editor.text, ...(recount && { steps: AS_WRITTEN }) });
      }, DEBOUNCE_MS);
    };
    presets.onchange = () => {
      const grammar = this.choices[presets.value];
      this.replaceText(grammar);
      stage.set({ grammar, system: '', steps: AS_WRITTEN });
    };
    systems.onchange = () => stage.set({ system: systems.value, steps: AS_WRITTEN });
    steps.oninput = () => (this.typingSteps = true);
    steps.onblur = () => (this.typingSteps = false);
    steps.onchange = () => {
      this.typingSteps = false;
      stage.set({ steps: steps.value === '' ? AS_WRITTEN : Math.max(0, steps.valueAsNumber) });
    };
    this.locate.onclick = () => editor.goToFault();
    stage.signal.addEventListener('abort', () => clearTimeout(this.typing));
  }

  /** Follows the params when something else has set them. */
  showText(text: string, drafts: string): void {
    this.drafts.readParam(drafts);
    if (text !== this.shown) this.replaceText(text);
  }

  begin(): void {
    this.progressBar.removeAttribute('value');
    this.showMessage('Growing…', '', this.progressBar, this.cancel);
  }

  showProgress(progress: GrammarProgress): void {
    if (progress.kind === 'steps') {
      if (!this.typingSteps) this.steps.value = String(progress.steps);
    } else if (progress.kind === 'systems') {
      this.systemChoice.hidden = progress.names.length < 2;
      this.systems.replaceChildren(
        ...progress.names.map((name) => new Option(name, name, false, name === progress.chosen)),
      );
    } else {
      this.progressBar.value = progress.generation / Math.max(1, progress.steps);
      this.status.textContent = `Generation ${progress.generation} of ${progress.steps}: ${pluralise(progress.modules, 'symbol')}`;
    }
  }

  end(result: GrammarResult): void {
    if (result.kind === 'cancelled') return this.showMessage('Cancelled.', '', this.retry);
    if (result.kind === 'refused') {
      this.showMessage('', result.message, ...(result.line ? [this.locate] : []));
      return this.editor.mark(result.line, result.column);
    }
    const { modules, segments, polygons, warnings } = result;
    const counts = [
      pluralise(modules, 'symbol'),
      pluralise(segments, 'segment'),
      pluralise(polygons, 'polygon'),
    ];
    const notes = warnings.map(({ line, message }) => ` Line ${line}: ${message}`);
    this.showMessage(`${counts.join(', ')}.${notes.join('')}`, '');
  }

  private showMessage(status: string, alert: string, ...shown: HTMLElement[]): void {
    const hadFocus = this.cancel.matches(':focus') || this.retry.matches(':focus');
    this.status.textContent = status;
    // A screen reader should hear the result, not every generation on the way.
    this.status.ariaBusy = String(shown.includes(this.progressBar));
    this.alert.textContent = alert;
    this.editor.mark();
    for (const part of [this.progressBar, this.cancel, this.retry, this.locate])
      part.hidden = !shown.includes(part);
    if (hadFocus) (shown.at(-1) ?? this.status.parentElement)?.focus();
  }

  private replaceText(text: string): void {
    clearTimeout(this.typing);
    this.shown = this.editor.text = text;
    this.drafts.open(text);
    this.listChoices();
  }

  private listChoices(): void {
    const { text } = this.editor;
    const drafts = this.drafts.texts.map((draft, index) => [draftName(index), draft]);
    this.choices = { ...classics, ...Object.fromEntries(drafts) };
    const names = Object.keys(this.choices);
    this.presets.replaceChildren(...names.map((name) => new Option(name)));
    this.presets.selectedIndex = Object.values(this.choices).indexOf(text);
  }
}
