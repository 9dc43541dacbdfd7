// The main thread's work while a reader scrolls through each chapter, and what scrolling leaves behind.
import type { CDPSession, Page } from '@playwright/test';
import { chapterNames, figuresOn, openSite, visit } from '../../scripts/lib/book.ts';
import { launchBrowser } from '../../scripts/lib/browser.ts';
import type { BenchResult } from './measure.ts';

const FRAME_TARGET_MS = 4;
const TASK_TARGET_MS = 100;
const FRAMES_PER_SCREEN = 10;

/** Notes when the page waits for the renderer, so that its time can be left out. Runs in the page. */
function instrument() {
  const notes = (window.notes = { waits: [], tasks: [], buffers: 0 });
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
  wrap(gl, 'createBuffer', () => notes.buffers++);
  wrap(gl, 'deleteBuffer', () => notes.buffers--);
  new PerformanceObserver((list) => {
    for (const task of list.getEntries()) notes.tasks.push([task.startTime, task.duration]);
  }).observe({ type: 'longtask' });
}

async function metrics(session: CDPSession): Promise<Record<string, number>> {
  const { metrics } = await session.send('Performance.getMetrics');
  return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
}

async function profile(page: Page, session: CDPSession, chapter: string): Promise<BenchResult[]> {
  await page.locator('plant-figure[data-state="live"]').first().waitFor();
  const before = await metrics(session);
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

  const script = 1000 * ((await metrics(session)).ScriptDuration - before.ScriptDuration);
  return [
    against(`scroll-${chapter}-frame`, (script - waited) / frames, FRAME_TARGET_MS, 'ms'),
    against(`scroll-${chapter}-longest-task`, longest, TASK_TARGET_MS, 'ms'),
  ];
}

/** What is held after ten more passes, against what was held after two. */
async function leftBehind(page: Page, session: CDPSession): Promise<BenchResult[]> {
  const stops = (await figuresOn(page)).flatMap(({ figure, stops }) =>
    [stops[0], stops[stops.length - 1]].map((stop) => [figure, stop] as const),
  );
  const heldAfter = async (passes: number): Promise<number[]> => {
    for (let pass = 0; pass < passes; pass++) {
      for (const stop of [...stops, ...stops.toReversed()]) await visit(...stop);
    }
    await session.send('HeapProfiler.collectGarbage');
    const { JSHeapUsedSize, JSEventListeners } = await metrics(session);
    return [
      JSHeapUsedSize / 2 ** 20,
      await page.evaluate(() => window.notes.buffers),
      JSEventListeners,
    ];
  };
  const [first, last] = [await heldAfter(2), await heldAfter(10)];
  return [
    ['heap', 'MiB'],
    ['gpu-buffers', 'buffers'],
    ['listeners', 'listeners'],
  ].map(([name, unit], i) => against(`ten-passes-${name}`, last[i], first[i], unit));
}

function against(name: string, ours: number, baseline: number, unit: string): BenchResult {
  return { name, ours, baseline, unit, ratio: baseline / ours };
}

export default async function measure(): Promise<BenchResult[]> {
  const site = await openSite(process.env.BOOK_URL);
  const browser = await launchBrowser();
  const open = async (chapter: string): Promise<[Page, CDPSession]> => {
    const page = await browser.newPage({
      viewport: { width: 1000, height: 560 },
      reducedMotion: 'reduce',
    });
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable');
    await page.addInitScript(instrument);
    await page.goto(`${site.url}${chapter}/?quality=low`);
    return [page, session];
  };

  const results: BenchResult[] = [];
  let longest = { chapter: '', steps: 0 };
  for (const chapter of chapterNames()) {
    const [page, session] = await open(chapter);
    results.push(...(await profile(page, session, chapter)));
    const steps = await page.locator('[data-step]').count();
    if (steps > longest.steps) longest = { chapter, steps };
    await page.close();
  }
  results.push(...(await leftBehind(...(await open(longest.chapter)))));

  await browser.close();
  site.close();
  return results;
}
