// The main thread's work while a reader scrolls through each chapter.
import { chapterNames } from '../../scripts/lib/book.ts';
import { benchResult, type InstrumentedPage, withInstrumentedBook } from './instrumented-book.ts';
import type { BenchResult } from './measure.ts';

const FRAME_TARGET_MS = 4;
const TASK_TARGET_MS = 100;
const FRAMES_PER_SCREEN = 10;

/** Notes when the page waits for the renderer, so that its time can be left out. Runs in the page. */
function instrument() {
  const notes = (window.notes = { waits: [], tasks: [] });
  const wrap = (prototype, name, after) => {
    const original = prototype[name];
    prototype[name] = function (...args) {
      const start = performance.now();
      const result = original.apply(this, args);
      after(start, performance.now());
      return result;
    };
  };
  const gl = WebGL2RenderingContext.prototype;
  const wait = (start, end) => end - start > 0.2 && notes.waits.push([start, end]);
  wrap(CanvasRenderingContext2D.prototype, 'drawImage', wait);
  wrap(HTMLCanvasElement.prototype, 'getContext', wait);
  const blocking =
    'ProgramParameter ProgramInfoLog ShaderInfoLog ShaderParameter Parameter Extension';
  for (const name of blocking.split(' ')) wrap(gl, `get${name}`, wait);
  new PerformanceObserver((list) => {
    for (const task of list.getEntries()) notes.tasks.push([task.startTime, task.duration]);
  }).observe({ type: 'longtask' });
}

async function profile(
  { page, metrics }: InstrumentedPage,
  chapter: string,
): Promise<BenchResult[]> {
  await page.locator('plant-figure[data-state="live"]').first().waitFor();
  const before = await metrics();
  const { frames, waited, longest } = await page.evaluate(async (framesPerScreen) => {
    const { notes } = window;
    notes.waits = [];
    notes.tasks = [];
    const end = document.querySelector('plant-sandbox').offsetTop - 2 * innerHeight;
    let frames = 0;
    for (let y = 0; y < end; y += innerHeight / framesPerScreen, frames++) {
      scrollTo(0, y);
      await new Promise(requestAnimationFrame);
    }
    const waitedIn = (from, to) =>
      notes.waits.reduce(
        (sum, [a, b]) => sum + Math.max(0, Math.min(b, to) - Math.max(a, from)),
        0,
      );
    const own = notes.tasks.map(([start, length]) => length - waitedIn(start, start + length));
    // The browser reports no task under 50 ms.
    return { frames, waited: waitedIn(0, Infinity), longest: Math.max(50, ...own) };
  }, FRAMES_PER_SCREEN);

  const script = 1000 * ((await metrics()).ScriptDuration - before.ScriptDuration);
  return [
    benchResult(`scroll-${chapter}-frame`, (script - waited) / frames, FRAME_TARGET_MS, 'ms'),
    benchResult(`scroll-${chapter}-longest-task`, longest, TASK_TARGET_MS, 'ms'),
  ];
}

export default (): Promise<BenchResult[]> =>
  withInstrumentedBook(instrument, async (open) => {
    const results: BenchResult[] = [];
    // BENCH_CHAPTERS=grass,garden shortens a run.
    for (const chapter of process.env.BENCH_CHAPTERS?.split(',') ?? chapterNames()) {
      const book = await open(chapter);
      results.push(...(await profile(book, chapter)));
      await book.page.close();
    }
    return results;
  });
