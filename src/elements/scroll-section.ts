import { ScrollSteps } from '../scroll/scroll-steps.ts';
import { accumulate, type Cue, shotAt } from '../scroll/timeline.ts';
import { find } from '../stage/dom.ts';
import './plant-figure.ts';
import type { PlantFigure } from './plant-figure.ts';

/** Ties a figure to the steps that scroll past it, and to its previous and next buttons. */
export class ScrollSection extends HTMLElement {
  private scrolling: ScrollSteps | undefined;

  /** The figure is live and shows what the scroll position asks for. Scripts wait for this. */
  get settled(): boolean {
    const { dataset, player } = find<PlantFigure>(this, 'plant-figure');
    return dataset.state === 'live' && Boolean(this.scrolling?.settled && player?.settled);
  }

  connectedCallback(): void {
    const figure = find<PlantFigure>(this, 'plant-figure');
    const steps = [...this.querySelectorAll<HTMLElement>('[data-step]')];
    const cues = steps.map((step): Cue => JSON.parse(step.dataset.cue ?? ''));
    const shots = accumulate(figure.declared.shot, cues);
    const [previous, next] = this.querySelectorAll<HTMLButtonElement>('[data-walk]');
    const count = find<HTMLAnchorElement>(this, '[data-step-count]');

    let marked = -1;
    const markStep = (current: number): void => {
      if (current === marked) return;
      marked = current;
      steps.forEach((step, index) => (step.ariaCurrent = index === current ? 'step' : null));
      previous.ariaDisabled = String(current === 0);
      next.ariaDisabled = String(current === steps.length - 1);
      count.textContent = `${current + 1} of ${steps.length}`;
      count.href = `#${steps[current].id}`;
    };

    const scrolling = (this.scrolling = new ScrollSteps(this, steps, (position) => {
      figure.script(shotAt(figure.declared.params, shots, position), position);
      markStep(Math.round(position));
    }));
    previous.onclick = () => scrolling.walk(-1);
    next.onclick = () => scrolling.walk(1);
  }
}

customElements.define('scroll-section', ScrollSection);
