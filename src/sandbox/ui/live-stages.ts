import { find, prefersReducedMotion } from '../../stage/dom.ts';
import { compile } from '../compile/program.ts';
import { packagesIn } from '../fork/paths.ts';
import type { FrameMessage } from '../frame/messages.ts';
import { fetchOnce, loadPackage } from '../library.ts';
import { IsolatedFrame } from './isolated-frame.ts';

/** A stage starts only once scrolling has stopped for this long, since starting is the costly part. */
const SCROLL_END_MS = 150;

/** Runs the stages of a build section over their posters: one at a time, and only while in view. */
export class LiveStages {
  private readonly stages: HTMLElement[];
  private readonly inView = new Set<HTMLElement>();
  private current: { stage: HTMLElement; frame: IsolatedFrame } | undefined;
  private paused = prefersReducedMotion();
  private scrollTimer = 0;

  constructor(root: HTMLElement) {
    this.stages = [...root.querySelectorAll<HTMLElement>('[data-stage]')];
    for (const stage of this.stages) {
      new IntersectionObserver((entries) => {
        if (entries.at(-1)?.isIntersecting) this.inView.add(stage);
        else this.inView.delete(stage);
        if (this.current && !this.inView.has(this.current.stage)) this.run(undefined);
        if (!this.scrollTimer) this.runNearest();
      }).observe(find(stage, '.result'));

      const button = find(stage, '.pause');
      button.hidden = false;
      button.onclick = () => {
        this.pause(!this.paused);
        if (!this.paused) this.run(stage);
      };
    }
    this.pause(this.paused);
    addEventListener('scroll', () => this.onScroll(), { passive: true });
    document.addEventListener('visibilitychange', () => this.runNearest());
  }

  private onScroll(): void {
    if (!this.scrollTimer) this.send({ type: 'scroll', scrolling: true });
    clearTimeout(this.scrollTimer);
    this.scrollTimer = window.setTimeout(() => {
      this.scrollTimer = 0;
      this.send({ type: 'scroll', scrolling: false });
      this.runNearest();
    }, SCROLL_END_MS);
  }

  private pause(paused: boolean): void {
    this.paused = paused;
    for (const stage of this.stages) find(stage, '.pause').textContent = paused ? 'Play' : 'Pause';
    this.send({ type: 'pause', paused });
  }

  private send(message: Parameters<IsolatedFrame['send']>[0]): void {
    // A frame that cannot start is reported by `run`.
    this.current?.frame.send(message).catch(() => undefined);
  }

  /** Of the stages whose pictures are in view, runs the one nearest the middle of the window. */
  private runNearest(): void {
    const distance = (stage: HTMLElement): number => {
      const { top, bottom } = stage.getBoundingClientRect();
      return Math.max(top - innerHeight / 2, innerHeight / 2 - bottom);
    };
    const [nearest] = [...this.inView].sort((a, b) => distance(a) - distance(b));
    this.run(document.hidden ? undefined : nearest);
  }

  private run(stage: HTMLElement | undefined): void {
    if (stage === this.current?.stage) return;
    if (this.current) {
      this.current.frame.remove();
      this.current.stage.dataset.state = 'poster';
      this.current = undefined;
    }
    if (!stage || stage.dataset.state === 'failed') return;

    const fail = (): void => {
      if (frame !== this.current?.frame) return;
      this.run(undefined);
      stage.dataset.state = 'failed';
    };
    const onMessage = (message: FrameMessage): void => {
      if (message.type === 'failed') fail();
      else if (message.type === 'drawn' && !message.blank) stage.dataset.state = 'live';
    };
    const frame = new IsolatedFrame(find(stage, '.picture'), { runtime: 'program', onMessage });
    // The poster under it has the description.
    Object.assign(frame.iframe, { ariaHidden: 'true', tabIndex: -1 });
    this.current = { stage, frame };
    this.start(stage, frame).catch(fail);
  }

  private async start({ dataset }: HTMLElement, frame: IsolatedFrame): Promise<void> {
    const files = { 'main.js': await (await fetchOnce(dataset.source ?? '')).text() };
    const context = { sources: {}, packages: packagesIn(files), loadPackage };
    // The book's own code needs no watchdog, which on a slow phone might stop it.
    const program = await compile({ files, entry: 'main.js' }, context, false);
    const { paused } = this;
    const clock = { time: paused ? Number(dataset.time) : 0, paused };
    await frame.send({ type: 'start', run: 0, program, clock, inProse: true });
  }
}
