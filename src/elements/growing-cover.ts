import { find, prefersStillness } from '../stage/dom.ts';
import './plant-figure.ts';
import type { PlantFigure } from './plant-figure.ts';

const SECONDS = 7;
/** The meadow is already up in the first frame, so the page never opens on bare earth. */
const FROM = 0.2;

/** Takes its figure's `grow` to the full, by the figure's own clock, so that Pause stops it too. */
class GrowingCover extends HTMLElement {
  connectedCallback(): void {
    if (prefersStillness()) return;
    const figure = find<PlantFigure>(this, 'plant-figure');
    const { values, view } = figure.declared.shot;
    const growTo = (share: number): void => {
      const grow = 1 - (1 - FROM) * (1 - Math.min(share, 1)) ** 1.5;
      figure.script({ values: { ...values, grow }, view }, 0);
    };
    growTo(0);
    figure.addEventListener('live', () => {
      const { player } = figure;
      player?.addEventListener('draw', () => growTo(player.clock.time / SECONDS));
    });
  }
}

customElements.define('growing-cover', GrowingCover);
