import { prefersReducedMotion } from '../dom.ts';

/** The longest stretch one frame may add, so that a stall does not make the plants leap. */
const MAX_TICK_SECONDS = 0.5;

/** A figure's own time. It runs only while the figure is moving in view. */
export class Clock {
  time = 0;
  paused = prefersReducedMotion();
  private lastTick: number | undefined;

  tick(now: number, running: boolean): void {
    if (running && this.lastTick !== undefined) {
      this.time += Math.min((now - this.lastTick) / 1000, MAX_TICK_SECONDS);
    }
    this.lastTick = running ? now : undefined;
  }
}
