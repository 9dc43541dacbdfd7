import { find } from '../stage/dom.ts';
import type { PlantFigure } from './plant-figure.ts';

/** Words in the prose that set a figure. Not a <button>, since that cannot wrap across lines. */
class SetPhrase extends HTMLElement {
  connectedCallback(): void {
    this.role = 'button';
    this.tabIndex = 0;
    this.onclick = () => void this.apply();
    this.onkeydown = (event) => {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      void this.apply();
    };
  }

  private async apply(): Promise<void> {
    const selector = `plant-figure[data-figure="${this.dataset.sets}"]`;
    const figure =
      this.closest('[data-scrolly]')?.querySelector<PlantFigure>(selector) ??
      find<PlantFigure>(document, selector);
    const [{ tweenTo }] = await Promise.all([import('../scroll/tween.ts'), figure.load()]);
    if (figure.player) tweenTo(figure.player, JSON.parse(this.dataset.patch ?? ''));
  }
}

customElements.define('set-phrase', SetPhrase);
