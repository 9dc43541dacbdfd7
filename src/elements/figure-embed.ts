import { type EmbedInput, readAddress, readMessage } from '../site/embed.ts';
import { find } from '../stage/dom.ts';
import './plant-figure.ts';
import type { PlantFigure } from './plant-figure.ts';

const MAX_ERRORS_SHOWN = 3;

/** Sets its figure from the page's address, and from the messages of the page that frames it. */
class FigureEmbed extends HTMLElement {
  private readonly figure = find<PlantFigure>(this, 'plant-figure');
  /** What the address and the host have asked for, to which Reset returns. */
  private requested = this.figure.declared.initial;
  private addressErrors: string[] = [];

  connectedCallback(): void {
    const input = readAddress(this.figure.declared.params, location.search);
    this.addressErrors = this.apply(input, 'the address');
    this.showErrors(this.addressErrors);
    find(this, '.errors button').onclick = () => this.showErrors((this.addressErrors = []));
    addEventListener('message', (event) => this.receive(event));
    this.announce();
  }

  private receive({ source, data }: MessageEvent): void {
    if (source !== parent) return;
    if (data?.type === 'meristem:ping') this.announce();
    if (data?.type !== 'meristem:set') return;
    const errors = this.apply(readMessage(this.figure.declared.params, data), 'a message');
    this.showErrors([...errors, ...this.addressErrors]);
  }

  /** Sets what was accepted, and returns a sentence for each value that was not. */
  private apply({ values, view, errors }: EmbedInput, source: string): string[] {
    const { figure, requested } = this;
    this.requested = {
      values: { ...requested.values, ...values },
      view: { ...requested.view, ...view },
    };
    figure.setScripted(this.requested, 0);
    // Otherwise a control that the reader has once moved would ignore the host for good.
    figure.player?.set(values);
    figure.player?.look(view);

    const sentences = errors.map((error) => `Ignored in ${source}: ${error}.`);
    for (const message of sentences) {
      console.warn(message);
      this.post({ type: 'meristem:error', message });
    }
    return sentences;
  }

  private showErrors(sentences: string[]): void {
    const alert = find(this, '.errors [role=alert]');
    const text = sentences.slice(0, MAX_ERRORS_SHOWN).join('\n');
    if (alert.textContent !== text) alert.textContent = text;
  }

  private announce(): void {
    this.post({ type: 'meristem:ready', params: this.figure.declared.params });
  }

  /** Any page may be the host, so nothing of the reader's is ever sent. */
  private post(message: object): void {
    if (parent !== window)
      parent.postMessage({ ...message, figure: this.figure.dataset.figure }, '*');
  }
}

customElements.define('figure-embed', FigureEmbed);
