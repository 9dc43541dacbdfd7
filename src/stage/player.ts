import { MathUtils } from 'three';
import { CanvasStage } from './canvas-stage';
import { Clock } from './clock';
import { darkScheme, nextTask } from './dom';
import type { Figure } from './figure';
import { FrameLoop } from './frame-loop';
import { Handles } from './handles';
import { CODE_FONT, TEXT_FONT } from './label';
import { orbitOnDrag } from './orbit';
import { defaultValues, findFault, type Value, type Values } from './params';
import { type Detail, Quality } from './quality';
import { sharedRenderer } from './renderer';
import { Takeover } from './takeover';
import { defaultView, type View } from './view';

/** Everything that decides a figure's picture, apart from the time. */
export interface Shot {
  values: Values;
  view: View;
}

export function openingShot(figure: Figure): Shot {
  return { values: defaultValues(figure.params), view: { ...defaultView, ...figure.view } };
}

/**
 * Runs one figure in one element. Events: `change` when values, view or pause change, `draw` after
 * each frame, `lost` when WebGL goes away, and `error` (an ErrorEvent) when the figure throws.
 */
export class Player extends EventTarget {
  readonly figure: Figure;
  readonly stage: CanvasStage;
  readonly clock = new Clock();

  private readonly renderer = sharedRenderer();
  private readonly life = new AbortController();
  private readonly readerValues: Takeover;
  private readonly readerView = new Takeover();
  private readonly quality: Quality;
  private readonly loop: FrameLoop;
  private readonly handles: Handles;
  private readonly pose: ReturnType<Figure['create']>;
  private scripted: Shot;
  private jobs = 0;

  /** `detail` fixes the level of detail; without it the level follows the frame rate. */
  constructor(element: HTMLElement, figure: Figure, detail?: Detail) {
    super();
    this.figure = figure;
    this.scripted = openingShot(figure);
    this.readerValues = new Takeover(figure.params);
    this.quality = new Quality(this.renderer.software, detail);
    this.loop = new FrameLoop(
      { running: () => this.running, draw: (now, resolution) => this.draw(now, resolution) },
      this.quality,
    );
    this.handles = new Handles(element, (values) => this.set(values));

    element.classList.add('stage');
    element.classList.toggle('bleeds', figure.bleed === true);
    this.stage = new CanvasStage(element, {
      signal: this.life.signal,
      set: (values) => this.set(values),
      redraw: () => this.loop.invalidate(),
      waitFor: (work) => this.waitFor(work),
    });
    this.measure();
    this.pose = figure.create(this.stage);
    if (figure.orbit !== false) {
      orbitOnDrag(
        this.stage.canvas,
        () => this.view,
        (view) => this.look(view),
      );
    }
  }

  get values(): Values {
    return this.readerValues.over(this.scripted.values);
  }

  get view(): View {
    return this.readerView.over(this.scripted.view);
  }

  /** Whether time matters at the present values, paused or not. */
  get moves(): boolean {
    const { values } = this;
    return this.figure.moves?.(values) ?? Number(values.wind) > 0;
  }

  /** The canvas shows the present values, and no work is outstanding. */
  get settled(): boolean {
    return this.jobs === 0 && this.loop.settled && document.fonts.status === 'loaded';
  }

  private get running(): boolean {
    return !this.clock.paused && this.moves;
  }

  /** Compiles the shaders, then draws whenever the element is in view and something changes. */
  async start(): Promise<void> {
    const fonts = [`1em ${TEXT_FONT}`, `italic 1em ${TEXT_FONT}`, `1em ${CODE_FONT}`];
    await Promise.allSettled(fonts.map((font) => document.fonts.load(font, 'aθ')));
    // Building, posing and compiling each get a task, so that scrolling goes on in between.
    await nextTask();
    if (this.life.signal.aborted) return;
    this.poseStage();
    await nextTask();
    await this.renderer.prepare(this.stage.scene, this.stage.camera);
    if (!this.life.signal.aborted) this.watchSurroundings();
  }

  /** Sets the values that hold until the reader takes over. `position` counts scroll steps. */
  script(shot: Shot, position = 0): void {
    this.changing(() => {
      this.scripted = shot;
      this.readerValues.scrollTo(position);
      this.readerView.scrollTo(position);
    });
  }

  /** Sets params as the reader. Numbers are brought into range; any other misfit throws. */
  set(values: Values): void {
    const entries = Object.entries(values).map(([name, value]) => [name, this.fit(name, value)]);
    this.changing(() => this.readerValues.claim(Object.fromEntries(entries)));
  }

  look(view: Partial<View>): void {
    this.changing(() => this.readerView.claim(view));
  }

  pause(paused: boolean): void {
    this.changing(() => (this.clock.paused = paused));
    this.clock.tick(0, false);
  }

  /** Drops what the reader has set, apart from a file or typed text. */
  reset(): void {
    this.changing(() => {
      this.readerValues.release();
      this.readerView.release();
      this.clock.time = 0;
    });
  }

  dispose(): void {
    this.life.abort();
    this.loop.enable(false);
    this.stage.dispose();
  }

  private fit(name: string, value: Value): Value {
    const param = this.figure.params[name];
    if (param && 'min' in param && typeof value === 'number') {
      value = MathUtils.clamp(param.step === 1 ? Math.round(value) : value, param.min, param.max);
    }
    const fault = findFault(this.figure.params, name, value);
    if (fault) throw new RangeError(`Cannot set a param of "${this.figure.title}": ${fault}.`);
    return value;
  }

  private changing(change: () => void): void {
    const state = (): string => JSON.stringify([this.values, this.view, this.clock]);
    const before = state();
    change();
    if (state() === before) return;
    this.loop.invalidate();
    this.dispatchEvent(new Event('change'));
  }

  private waitFor(work: Promise<unknown>): void {
    this.jobs++;
    work
      .catch((error: unknown) => this.fail(error))
      .finally(() => {
        this.jobs--;
        this.loop.invalidate();
      });
  }

  private watchSurroundings(): void {
    const { signal } = this.life;
    const refresh = (): void => {
      this.measure();
      this.loop.invalidate();
    };
    const size = new ResizeObserver(refresh);
    const sight = new IntersectionObserver((entries) => {
      this.clock.tick(0, false);
      this.loop.enable(entries[entries.length - 1].isIntersecting);
    });
    for (const observer of [size, sight]) {
      observer.observe(this.stage.element);
      signal.addEventListener('abort', () => observer.disconnect());
    }
    darkScheme().addEventListener('change', refresh, { signal });
    // A label's first rare symbol fetches one more font file.
    document.fonts.addEventListener('loadingdone', refresh, { signal });

    const lost = (): boolean => this.dispatchEvent(new Event('lost'));
    this.renderer.addEventListener('lost', lost, { signal });
    this.renderer.addEventListener('restored', refresh, { signal });
  }

  private measure(): void {
    const { sketch, element } = this.stage;
    sketch.width = Math.max(1, element.clientWidth);
    sketch.height = Math.max(1, element.clientHeight);
    sketch.dark = darkScheme().matches;
    this.stage.detail = this.quality.detail;
  }

  private poseStage(): void {
    this.stage.detail = this.quality.detail;
    this.stage.begin(this.view);
    this.pose(this.values, this.clock.time);
  }

  private draw(now: number, resolution: number): void {
    if (this.renderer.lost) return;
    try {
      this.clock.tick(now, this.running);
      this.poseStage();
      this.stage.paint(this.renderer, resolution);
      this.handles.show(this.stage.sketch.handles);
      this.stage.canvas.ariaLabel = this.figure.describe(this.values);
    } catch (error) {
      return this.fail(error);
    }
    this.dispatchEvent(new Event('draw'));
  }

  private fail(error: unknown): void {
    if (this.life.signal.aborted) return;
    this.life.abort();
    this.loop.enable(false);
    this.dispatchEvent(new ErrorEvent('error', { error }));
  }
}
