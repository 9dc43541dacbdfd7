import { prefersReducedMotion } from '../stage/dom.ts';
import { gsapLoaded, type GsapModule } from './load-gsap.ts';
import { type HoldRange, stepPosition } from './timeline.ts';

/** The share of a step's minimum height, to either side of its resting place, where it holds. */
const HOLD_MARGIN = 0.14;
const EASE_SECONDS = 0.3;

/** Follows the scroll through one section's steps. The position depends on the offset alone. */
export class ScrollSteps {
  position = 0;
  private readonly steps: HTMLElement[];
  private readonly onMove: (position: number) => void;
  /** The offsets at which each step rests, as a link to it would leave the page. */
  private restOffsets: number[] = [];
  private holds: HoldRange[] = [];
  private gsap: GsapModule['gsap'] | undefined;
  private targetStep: number | undefined;

  constructor(section: HTMLElement, steps: HTMLElement[], onMove: (position: number) => void) {
    this.steps = steps;
    this.onMove = onMove;
    this.measure();
    void gsapLoaded.then(({ gsap, ScrollTrigger }) => {
      this.gsap = gsap;
      ScrollTrigger.create({
        trigger: section,
        start: 'top bottom',
        end: 'bottom top',
        onUpdate: (trigger) => this.follow(trigger.isActive && !prefersReducedMotion()),
      });
      ScrollTrigger.addEventListener('refresh', () => this.measure());
      this.measure();
    });
    addEventListener('scrollend', () => (this.targetStep = undefined));
  }

  get settled(): boolean {
    return this.position === stepPosition(this.holds, scrollY);
  }

  /** Scrolls by a number of steps. Quick presses add up although the page is still moving. */
  stepBy(by: number): void {
    const from = this.targetStep ?? Math.round(stepPosition(this.holds, scrollY));
    this.targetStep = Math.max(0, Math.min(this.steps.length - 1, from + by));
    scrollTo({
      top: this.restOffsets[this.targetStep],
      behavior: prefersReducedMotion() ? 'auto' : 'smooth',
    });
  }

  private measure(): void {
    this.restOffsets = [];
    this.holds = this.steps.map((step) => {
      // The stylesheet decides where a step rests, through its scroll margin.
      const { scrollMarginTop, minHeight } = getComputedStyle(step);
      const { top, height } = step.getBoundingClientRect();
      const rest = top + scrollY - parseFloat(scrollMarginTop);
      const minSize = parseFloat(minHeight) || height;
      this.restOffsets.push(rest);
      return {
        from: rest - HOLD_MARGIN * minSize,
        to: rest + height - minSize + HOLD_MARGIN * minSize,
      };
    });
    this.follow(false);
  }

  private follow(eased: boolean): void {
    const target = stepPosition(this.holds, scrollY);
    const arrive = (): void => this.onMove((this.position = target));
    this.gsap?.killTweensOf(this);
    if (!eased || target === this.position) return arrive();
    this.gsap?.to(this, {
      position: target,
      duration: EASE_SECONDS,
      ease: 'power2.out',
      onUpdate: () => this.onMove(this.position),
      onComplete: arrive,
    });
  }
}
