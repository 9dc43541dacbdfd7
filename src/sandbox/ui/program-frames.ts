import { button, prefersReducedMotion } from '../../stage/dom.ts';
import type { CompiledFork } from '../compile/program.ts';
import type { FrameMessage } from '../frame/messages.ts';
import { STILL_TIME } from '../program/still-time.ts';
import { IsolatedFrame } from './isolated-frame.ts';

/** Runs each version of a plain program in a new frame, which replaces the old once it has drawn. */
export class ProgramFrames {
  /** The frame that the reader sees. */
  shown: IsolatedFrame | undefined;
  private pending: IsolatedFrame | undefined;
  private readonly screen: HTMLElement;
  private readonly onMessage: (message: FrameMessage) => void;
  private readonly pauseButton = button('', () => this.pause(!this.paused));
  private paused = prefersReducedMotion();
  private time = STILL_TIME;

  constructor(screen: HTMLElement, onMessage: (message: FrameMessage) => void) {
    this.screen = screen;
    this.onMessage = onMessage;
    this.pauseButton.classList.add('pause', 'over-picture');
    this.pause(this.paused);
  }

  /** The clock carries on from the last run, unless it is running and asked to `restart`. */
  async run(run: number, program: CompiledFork, restart: boolean): Promise<void> {
    this.pending?.remove();
    const frame: IsolatedFrame = new IsolatedFrame(this.screen, {
      runtime: 'program',
      onMessage: (message) => this.handleMessage(frame, message),
    });
    this.pending = frame;
    frame.conceal(true);
    const { paused } = this;
    if (restart && !paused) this.time = 0;
    await frame.send({ type: 'start', run, program, clock: { time: this.time, paused } });
  }

  stop(): void {
    this.pending?.remove();
    this.pending = undefined;
    this.show(undefined);
  }

  private pause(paused: boolean): void {
    this.paused = paused;
    this.pauseButton.textContent = paused ? 'Play' : 'Pause';
    for (const frame of [this.shown, this.pending]) void frame?.send({ type: 'pause', paused });
  }

  private show(frame: IsolatedFrame | undefined): void {
    this.shown?.remove();
    this.shown = frame;
    frame?.conceal(false);
    if (!frame) this.pauseButton.remove();
    else if (!this.pauseButton.isConnected) this.screen.append(this.pauseButton);
  }

  private handleMessage(frame: IsolatedFrame, message: FrameMessage): void {
    if (frame !== (this.pending ?? this.shown)) return;
    if (message.type === 'snapshot') this.time = message.time ?? this.time;
    else if (message.type === 'drawn' && frame === this.pending) {
      this.pending = undefined;
      this.show(frame);
    } else if (message.type === 'failed') {
      // What lies behind it is the last good picture: the old frame, or else a snapshot.
      if (frame === this.pending) frame.remove();
      else this.show(undefined);
      this.pending = undefined;
    }
    this.onMessage(message);
  }
}
