import { find, prefersReducedMotion } from '../stage/dom.ts';
import './plant-figure.ts';
import type { PlantFigure } from './plant-figure.ts';

const GROW_SECONDS = 7;
/** The meadow is already up in the first frame, so the page never opens on bare earth. */
const INITIAL_GROW = 0.2;

/** Takes its figure's `grow` to the full, by the figure's own clock, so that Pause stops it too. */
class GrowingCover extends HTMLElement {
  connectedCallback(): void {
    if (prefersReducedMotion()) return;
    const figure = find<PlantFigure>(this, 'plant-figure');
    const { values, view } = figure.declared.initial;
    const growTo = (fraction: number): void => {
      const grow = 1 - (1 - INITIAL_GROW) * (1 - Math.min(fraction, 1)) ** 1.5;
      figure.setScripted({ values: { ...values, grow }, view }, 0);
    };
    growTo(0);
    figure.addEventListener('live', () => {
      const { player } = figure;
      player?.addEventListener('draw', () => growTo(player.clock.time / GROW_SECONDS));
    });
  }
}

customElements.define('growing-cover', GrowingCover);
