import type { FrameKind, Quality } from '../rendering/quality.ts';

/** The reader counts as acting for this long after a change. */
const INTERACTIVE_MS = 200;

export interface FrameSource {
  /** Whether time is changing the picture. */
  running(): boolean;
  draw(now: number, resolution: number): void;
}

/** Decides when to draw: on a change, while time runs, and once more to replace a downscaled frame. */
export class FrameLoop {
  private readonly source: FrameSource;
  private readonly quality: Quality;
  private enabled = false;
  private dirty = true;
  private downscaled = false;
  private invalidatedAt = -Infinity;
  private throttledUntil = 0;
  private request = 0;
  /** The frame before this one, if it drew. */
  private previous: { startTime: number; resolution: number; duration: number } | undefined;

  constructor(source: FrameSource, quality: Quality) {
    this.source = source;
    this.quality = quality;
  }

  /** The canvas shows the latest values, at full resolution unless it is moving. */
  get settled(): boolean {
    return !this.dirty && (!this.downscaled || this.source.running());
  }

  enable(enabled: boolean): void {
    this.enabled = enabled;
    this.previous = undefined;
    this.requestFrame();
  }

  invalidate(): void {
    this.dirty = true;
    this.invalidatedAt = performance.now();
    this.requestFrame();
  }

  private requestFrame(): void {
    if (this.enabled) this.request ||= requestAnimationFrame(() => this.frame());
  }

  private frame(): void {
    this.request = 0;
    if (!this.enabled) return;
    const now = performance.now();
    // A GPU works after the draw call returns, so its cost shows in when the next frame comes.
    const { previous } = this;
    if (previous) this.quality.record(now - previous.startTime, previous.resolution);
    this.previous = undefined;

    const running = this.source.running();
    const interactive = now - this.invalidatedAt < INTERACTIVE_MS + (previous?.duration ?? 0);
    const due = running ? now >= this.throttledUntil : this.downscaled && !interactive;
    if (this.dirty || due)
      this.draw(now, interactive ? 'interactive' : running ? 'animation' : 'still');
    if (running || this.downscaled || this.previous) this.requestFrame();
  }

  private draw(now: number, kind: FrameKind): void {
    const resolution = this.quality.resolution(kind);
    this.dirty = false;
    this.downscaled = resolution < 1;
    this.source.draw(now, resolution);

    const duration = performance.now() - now;
    this.previous = { startTime: now, resolution, duration };
    // Where drawing blocks the page, leave it as much time again for everything else.
    this.throttledUntil = duration > 25 ? now + 2 * duration : 0;
  }
}
