import { element, find } from '../../stage/dom.ts';
import { mountFigure } from '../../stage/playback/mount.ts';
import type { Player } from '../../stage/playback/player.ts';
import type { Detail } from '../../stage/rendering/quality.ts';
import { sharedRenderer } from '../../stage/rendering/renderer.ts';
import type { Program } from '../compile/program.ts';
import type { Setting } from '../fork/fork.ts';
import { Problem } from '../errors.ts';
import { Evaluation } from './evaluate.ts';
import type { Report } from './messages.ts';
import { applySetting, settingOf, yieldToCode } from './settings.ts';
import { Runaway, Watchdog } from './watchdog.ts';

const PICTURE_EVERY_MS = 400;

interface Run {
  id: number;
  evaluation: Evaluation;
  host: HTMLElement;
  player?: Player;
  failed?: boolean;
}

/** Runs programs in turn, on one WebGL context. A new one replaces the old only once it has drawn. */
export class Runner {
  detail: Detail | undefined;
  private readonly report: (report: Report) => void;
  private readonly watchdog = new Watchdog((runaway) => this.fail(runaway));
  private shown: Run | undefined;
  private latest: Run | undefined;
  private pictureTimer = 0;

  constructor(report: (report: Report) => void) {
    this.report = report;
    addEventListener('error', ({ error, message }) => {
      // Browsers report a deferred resize this way, and nothing is wrong.
      if (!message.startsWith('ResizeObserver')) this.fail(error ?? message);
    });
    addEventListener('unhandledrejection', (event) => this.fail(event.reason));
  }

  async run(id: number, program: Program, setting: Setting): Promise<void> {
    if (this.latest !== this.shown) discard(this.latest);
    const parts = ['stage', 'controls', 'actions'].map((className) =>
      element('div', { className }),
    );
    const host = element('main', { className: 'figure pending' }, ...parts);
    const run: Run = (this.latest = { id, host, evaluation: new Evaluation(program) });
    try {
      const figure = await run.evaluation.figure(this.watchdog);
      if (run !== this.latest || run.failed) return;
      document.body.append(host);
      const player = (run.player = mountFigure(host, figure, this.detail));
      const previous = this.shown?.player;
      applySetting(player, previous ? yieldToCode(setting, previous.figure, figure) : setting);
      if (previous) player.pause(previous.clock.paused);
      player.clock.time = previous?.clock.time ?? 0;
      this.listen(run, player, setting);
      await player.start();
    } catch (error) {
      this.fail(error, run);
    }
  }

  private listen(run: Run, player: Player, setting: Setting): void {
    const tell = (): void => this.report({ type: 'setting', ...settingOf(player, setting) });
    player.addEventListener('change', () => run === this.shown && tell());
    player.addEventListener('error', (event) => this.fail((event as ErrorEvent).error, run));
    player.addEventListener('lost', () => {
      this.fail(new Problem('The browser took WebGL away. Press Run to start again.'), run);
    });
    player.addEventListener('draw', () => {
      if (run === this.shown) {
        this.pictureTimer ||= window.setTimeout(() => this.sendPicture(), PICTURE_EVERY_MS);
        return;
      }
      discard(this.shown);
      this.shown = run;
      run.host.classList.remove('pending');
      // The page has a Reset of its own, for the code.
      for (const button of find(run.host, '.actions').children) {
        if (button.textContent === 'Reset') button.textContent = 'Starting values';
      }
      const labels = Object.entries(player.figure.params).map(([name, { label }]) => [name, label]);
      tell();
      this.sendPicture();
      this.report({ type: 'drawn', run: run.id, params: Object.fromEntries(labels) });
    });
  }

  sendPicture(): void {
    clearTimeout(this.pictureTimer);
    this.pictureTimer = 0;
    const { player, failed } = this.shown ?? {};
    if (!player || failed) return;
    const share = player.stage.height / innerHeight;
    void createImageBitmap(player.stage.canvas).then((bitmap) => {
      this.report({ type: 'picture', bitmap, share });
    });
  }

  private fail(error: unknown, run = this.latest): void {
    const runaway = error instanceof Runaway;
    if (!run || (run.failed && !runaway)) return;
    run.failed = true;
    const { message, place } = run.evaluation.explain(error);
    this.report({ type: 'failed', run: run.id, message, place, runaway });
    // An error in the shadow pass leaves three drawing into the shadow map.
    if (run.player) sharedRenderer().three.setRenderTarget(null);
    if (run !== this.shown) discard(run);
  }
}

function discard(run: Run | undefined): void {
  if (!run) return;
  const { player, host, evaluation } = run;
  run.player = undefined;
  host.remove();
  evaluation.dispose();
  try {
    player?.dispose();
  } catch (error) {
    // The figure's own clean-up is at fault, which must not hold up the next run.
    console.warn('Disposing of the last run failed:', error);
  }
}
