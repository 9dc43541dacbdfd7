import type { Pace, Quality } from '../rendering/quality.ts';

/** The reader counts as acting for this long after a change. */
const ACTIVE_MS = 200;

export interface Subject {
  /** Whether time is changing the picture. */
  running(): boolean;
  draw(now: number, resolution: number): void;
}

/** Decides when to draw: on a change, while time runs, and once more to sharpen a rough frame. */
export class FrameLoop {
  private readonly subject: Subject;
  private readonly quality: Quality;
  private enabled = false;
  private changed = true;
  private rough = false;
  private changedAt = -Infinity;
  private restUntil = 0;
  private request = 0;
  /** The frame before this one, if it drew. */
  private previous: { began: number; resolution: number; spent: number } | undefined;

  constructor(subject: Subject, quality: Quality) {
    this.subject = subject;
    this.quality = quality;
  }

  /** The canvas shows the latest values, at full resolution unless it is moving. */
  get settled(): boolean {
    return !this.changed && (!this.rough || this.subject.running());
  }

  enable(enabled: boolean): void {
    this.enabled = enabled;
    this.previous = undefined;
    this.wake();
  }

  invalidate(): void {
    this.changed = true;
    this.changedAt = performance.now();
    this.wake();
  }

  private wake(): void {
    if (this.enabled) this.request ||= requestAnimationFrame(() => this.frame());
  }

  private frame(): void {
    this.request = 0;
    if (!this.enabled) return;
    const now = performance.now();
    // A GPU works after the draw call returns, so its cost shows in when the next frame comes.
    const { previous } = this;
    if (previous) this.quality.record(now - previous.began, previous.resolution);
    this.previous = undefined;

    const running = this.subject.running();
    const active = now - this.changedAt < ACTIVE_MS + (previous?.spent ?? 0);
    const due = running ? now >= this.restUntil : this.rough && !active;
    if (this.changed || due) this.draw(now, active ? 'active' : running ? 'ambient' : 'still');
    if (running || this.rough || this.previous) this.wake();
  }

  private draw(now: number, pace: Pace): void {
    const resolution = this.quality.resolution(pace);
    this.changed = false;
    this.rough = resolution < 1;
    this.subject.draw(now, resolution);

    const spent = performance.now() - now;
    this.previous = { began: now, resolution, spent };
    // Where drawing blocks the page, leave it as much time again for everything else.
    this.restUntil = spent > 25 ? now + 2 * spent : 0;
  }
}
