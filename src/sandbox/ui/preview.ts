import { element, find } from '../../stage/dom.ts';
import { compile } from '../compile/program.ts';
import { changedPaths, type Fork } from '../fork/fork.ts';
import type { Report } from '../frame/messages.ts';
import { type Library, loadPackage } from '../library.ts';
import { messageOf, Problem } from '../errors.ts';
import { IsolatedFrame } from './isolated-frame.ts';

/** A frame is replaced after this many runs, which frees whatever they left on the GPU. */
const RUNS_PER_FRAME = 40;
/** Code that uses these can outlive its figure, so its frame is not used again. */
const LINGERING =
  /\b(window|document|globalThis|self|prototype|ShaderChunk|set(Timeout|Interval)|requestAnimationFrame|addEventListener)\b/;

/** The running figure, over a still of its last good picture. */
export class Preview {
  /** Holds the last good picture, once there has been one. */
  readonly still = element('canvas', { className: 'still', ariaHidden: 'true' });
  private readonly host: HTMLElement;
  private readonly library: Library;
  private readonly css: string;
  private readonly hear: (report: Report) => void;
  private frame: IsolatedFrame | undefined;
  private runsLeft = 0;
  private runs = 0;
  private onPicture: (() => void) | undefined;

  constructor(root: HTMLElement, library: Library, css: string, hear: (report: Report) => void) {
    this.host = find(root, '.screen');
    this.library = library;
    this.css = css;
    this.hear = hear;
  }

  /** `current` is asked for the fork at the last moment, since a slider may move meanwhile. */
  async run(current: () => Fork, afresh: boolean): Promise<void> {
    const run = ++this.runs;
    const { files } = current();
    try {
      // A first frame starts up while the code compiles. A later one waits for code that does.
      if (!this.frame) this.replaceFrame();
      else if (afresh) this.runsLeft = 0;
      const program = await compile(current(), { ...this.library, loadPackage }, true);
      if (run !== this.runs) return;
      if (this.runsLeft <= 0) this.replaceFrame();

      const { sources } = this.library;
      const lingers = changedPaths(sources, files).some((path) => {
        const known = new Set(sources[path]?.split('\n'));
        return files[path]?.split('\n').some((line) => !known.has(line) && LINGERING.test(line));
      });
      this.runsLeft = lingers ? 0 : this.runsLeft - 1;
      const { values, view } = current();
      await this.frame?.send({ type: 'run', run, program, setting: { values, view } });
    } catch (error) {
      const place = error instanceof Problem ? error.place : undefined;
      this.relay({ type: 'failed', run, message: messageOf(error), place, runaway: false });
    }
  }

  /** Brings the still up to date, if the frame answers soon. */
  async refreshStill(): Promise<void> {
    if (!this.frame) return;
    await this.frame.send({ type: 'picture' });
    await new Promise<void>((resolve) => setTimeout((this.onPicture = resolve), 1500));
  }

  /** Ends the frame, and with it its timers, workers and WebGL context. */
  stop(): void {
    this.runs++;
    this.frame?.remove();
    this.frame = undefined;
  }

  /** Goes back to the poster, for a picture that belongs to another fork. */
  forget(): void {
    this.stop();
    this.still.remove();
  }

  private replaceFrame(): void {
    this.frame?.remove();
    this.runsLeft = RUNS_PER_FRAME;
    const left = (): void => {
      const message = 'The code tried to leave its frame, and was stopped.';
      this.relay({ type: 'failed', run: this.runs, message, runaway: true });
    };
    this.frame = new IsolatedFrame(this.host, this.css, (report) => this.relay(report), left);
  }

  private relay(report: Report): void {
    if (report.type === 'failed' && report.runaway) this.stop();
    else if ('run' in report && report.run !== this.runs) return;
    if (report.type === 'picture') {
      const { bitmap, share } = report;
      Object.assign(this.still, { width: bitmap.width, height: bitmap.height });
      this.still.getContext('2d')?.drawImage(bitmap, 0, 0);
      bitmap.close();
      this.still.style.height = `${100 * share}%`;
      if (!this.still.isConnected) this.host.prepend(this.still);
      this.onPicture?.();
    }
    this.hear(report);
  }
}
