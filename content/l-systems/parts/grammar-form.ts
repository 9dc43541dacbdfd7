import { element, type Stage } from '../../../src/stage';
import { pluralise } from '../../../src/text/pluralise.ts';
import { classics } from './classics.ts';
import { recallDraft, storeDraft } from './draft.ts';
import { editorStyle } from './editor-style.ts';
import type { News, Outcome } from './grow-grammar.ts';
import { TextSheet } from './text-sheet.ts';

const TYPING_MS = 350;
const OWN = 'Your text';
const AS_WRITTEN = -1;

const presetOf = (text: string): string =>
  Object.keys(classics).find((name) => classics[name] === text) ?? OWN;
const stepsIn = (text: string): string | undefined => /\b(n|steps)\s*[=:]\s*\d+/.exec(text)?.[0];
const button = (name: string): HTMLButtonElement =>
  element('button', { type: 'button', className: 'action', hidden: true }, name);

/** The editor's text, lists and messages. It sets the params `grammar`, `system` and `steps`. */
export class GrammarForm {
  readonly element = element('div', { className: 'grammar-editor' });
  readonly cancel = button('Cancel');
  readonly retry = button('Grow again');
  private readonly locate = button('Show me');
  private readonly sheet = new TextSheet();
  private readonly presets = element(
    'select',
    {},
    ...Object.keys(classics).map((name) => new Option(name)),
  );
  private readonly own = new Option(OWN);
  private readonly systems = element('select');
  private readonly systemChoice = element('label', { hidden: true }, 'System', this.systems);
  private readonly steps = element('input', { type: 'number', min: '0', max: '20000', step: '1' });
  private readonly progress = element('progress', { ariaLabel: 'Derivation', hidden: true });
  private readonly status = element('p', { role: 'status' });
  private readonly alert = element('p', { role: 'alert' });
  /** The param's latest value, and the reader's latest text, which a preset must not lose. */
  private shown: string | undefined;
  private draft = recallDraft();
  /** A number that is half typed must not be overwritten by the worker's news. */
  private typingSteps = false;
  private typing: ReturnType<typeof setTimeout> | undefined;

  constructor(stage: Stage) {
    const { sheet, presets, systems, steps } = this;
    const labels = [
      element('label', {}, 'Start from', presets),
      this.systemChoice,
      element('label', {}, 'Steps', steps),
    ];
    const messages = element(
      'div',
      { tabIndex: 0, role: 'group', ariaLabel: 'Messages' },
      this.progress,
      this.alert,
      this.status,
    );
    this.element.append(
      element('div', { className: 'choices' }, ...labels),
      sheet.element,
      element('div', { className: 'report' }, messages, this.cancel, this.retry, this.locate),
    );
    stage.element.append(element('style', {}, editorStyle), this.element);

    sheet.textarea.oninput = (event) => {
      this.keepDraft();
      clearTimeout(this.typing);
      const isNew = (event as InputEvent).inputType === 'insertFromPaste';
      this.typing = setTimeout(() => {
        // Whichever was changed last says how many steps to take: the text or the Steps box.
        const recount = isNew || stepsIn(sheet.text) !== stepsIn(this.shown ?? '');
        this.shown = sheet.text;
        stage.set({ grammar: sheet.text, ...(recount && { steps: AS_WRITTEN }) });
      }, TYPING_MS);
    };
    presets.onchange = () => {
      const grammar = classics[presets.value] ?? this.draft;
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
    this.locate.onclick = () => sheet.goToFault();
    stage.signal.addEventListener('abort', () => clearTimeout(this.typing));
  }

  /** Follows the param when something else has set it. */
  showText(text: string): void {
    if (text !== this.shown) this.replaceText(text);
  }

  begin(): void {
    this.progress.removeAttribute('value');
    this.say('Growing…', '', this.progress, this.cancel);
  }

  hear(news: News): void {
    if (news.kind === 'steps') {
      if (!this.typingSteps) this.steps.value = String(news.steps);
    } else if (news.kind === 'systems') {
      this.systemChoice.hidden = news.names.length < 2;
      this.systems.replaceChildren(
        ...news.names.map((name) => new Option(name, name, false, name === news.chosen)),
      );
    } else {
      this.progress.value = news.generation / Math.max(1, news.steps);
      this.status.textContent = `Generation ${news.generation} of ${news.steps}: ${pluralise(news.modules, 'symbol')}`;
    }
  }

  end(outcome: Outcome): void {
    if (outcome.kind === 'cancelled') return this.say('Cancelled.', '', this.retry);
    if (outcome.kind === 'refused') {
      this.say('', outcome.message, ...(outcome.line ? [this.locate] : []));
      return this.sheet.mark(outcome.line, outcome.column);
    }
    const { modules, segments, polygons, warnings } = outcome;
    const counts = [
      pluralise(modules, 'symbol'),
      pluralise(segments, 'segment'),
      pluralise(polygons, 'polygon'),
    ];
    const notes = warnings.map(({ line, message }) => ` Line ${line}: ${message}`);
    this.say(`${counts.join(', ')}.${notes.join('')}`, '');
  }

  private say(status: string, alert: string, ...shown: HTMLElement[]): void {
    const hadFocus = this.cancel.matches(':focus') || this.retry.matches(':focus');
    this.status.textContent = status;
    // A screen reader should hear the outcome, not every generation on the way.
    this.status.ariaBusy = String(shown.includes(this.progress));
    this.alert.textContent = alert;
    this.sheet.mark();
    for (const part of [this.progress, this.cancel, this.retry, this.locate])
      part.hidden = !shown.includes(part);
    if (hadFocus) (shown.at(-1) ?? this.status.parentElement)?.focus();
  }

  private replaceText(text: string): void {
    clearTimeout(this.typing);
    this.shown = this.sheet.text = text;
    this.keepDraft();
  }

  private keepDraft(): void {
    const name = presetOf(this.sheet.text);
    if (name === OWN) {
      this.draft = this.sheet.text;
      storeDraft(this.draft);
    }
    if (name === OWN || this.draft) this.presets.append(this.own);
    this.presets.value = name;
  }
}
