import { Clock } from '../../stage/playback/clock.ts';
import type { FrameKind } from '../../stage/rendering/quality.ts';

/** A frame that blocks for longer than this is followed by a rest of the same length. */
const SLOW_FRAME_MS = 25;
const INPUT_EVENTS = ['resize', 'scroll', 'wheel', 'keydown', 'input', 'pointerdown', 'pointerup'];

/**
 * Takes over `requestAnimationFrame`, and so `setAnimationLoop`, to give a program a clock that can
 * be set and paused. While it is paused, the program draws only in answer to input.
 */
export class ProgramLoop {
  readonly clock = new Clock();
  /** Runs one frame's callbacks. Replace it to act before and after them. */
  runFrame: (callbacks: () => void, kind: FrameKind) => void = (callbacks) => callbacks();
  private readonly nativeRequest = requestAnimationFrame.bind(window);
  private readonly callbacks = new Map<number, FrameRequestCallback>();
  private lastId = 0;
  private request = 0;
  private restUntil = 0;
  private dirty = false;
  private dragging = false;
  private inFrame = false;
  private held = false;

  constructor() {
    window.requestAnimationFrame = (callback) => {
      this.callbacks.set(++this.lastId, callback);
      // A request from within a frame is the animation going on. Any other has something to show.
      if (!this.inFrame) this.invalidate();
      return this.lastId;
    };
    window.cancelAnimationFrame = (id) => void this.callbacks.delete(id);

    const onInput = (event: Event): void => {
      this.dragging = event instanceof PointerEvent && event.buttons > 0;
      if (event.type !== 'pointermove' || this.dragging) this.invalidate();
    };
    for (const type of [...INPUT_EVENTS, 'pointermove', 'pointercancel']) {
      addEventListener(type, onInput, { capture: true, passive: true });
    }
  }

  pause(paused: boolean): void {
    this.clock.paused = paused;
    this.invalidate();
  }

  /** Stops the clock for a moment, whatever the reader has chosen. */
  hold(held: boolean): void {
    this.held = held;
    this.schedule();
  }

  /** Runs the waiting callbacks now. */
  step(kind: FrameKind): void {
    const due = [...this.callbacks.keys()];
    if (due.length === 0) return;
    const start = performance.now();
    this.inFrame = true;
    this.runFrame(() => due.forEach((id) => this.call(id)), kind);
    this.inFrame = false;
    const duration = performance.now() - start;
    this.restUntil = duration > SLOW_FRAME_MS ? start + 2 * duration : 0;
  }

  private call(id: number): void {
    const callback = this.callbacks.get(id);
    this.callbacks.delete(id);
    try {
      callback?.(1000 * this.clock.time);
    } catch (error) {
      reportError(error);
    }
  }

  private invalidate(): void {
    this.dirty = true;
    this.schedule();
  }

  private schedule(): void {
    this.request ||= this.nativeRequest((now) => this.frame(now));
  }

  private frame(now: number): void {
    this.request = 0;
    const running = !this.clock.paused && !this.held && this.callbacks.size > 0;
    this.clock.tick(now, running);
    if (running) this.schedule();
    if (!this.dirty && (!running || performance.now() < this.restUntil)) return;
    this.dirty = false;
    this.step(this.dragging ? 'interactive' : running ? 'animation' : 'still');
  }
}
