// Runs a chapter's program in an empty page that has nothing but three.
import { existsSync, readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { type Line, parseStages } from '../../src/book/programs/stages.ts';
import { serveFolder } from '../../src/cli/static-server.ts';

export const hasProgram = (chapter: string): boolean => existsSync(`content/${chapter}/example.ts`);

export const readProgram = (chapter: string): Line[] =>
  parseStages(readFileSync(`content/${chapter}/example.ts`, 'utf8'), 'javascript');

declare global {
  /** Draws the frame at this many seconds. A program's clock moves only when it is called. */
  function drawFrame(seconds: number): void;
}

function stopClock(): void {
  let waiting: FrameRequestCallback[] = [];
  window.requestAnimationFrame = (callback) => waiting.push(callback);
  window.drawFrame = (seconds) => {
    const due = waiting;
    waiting = [];
    for (const callback of due) callback(1000 * seconds);
  };
}

/** Runs the code, and returns a function that gives its picture at any second, as a PNG. */
export async function openProgram(
  page: Page,
  code: string,
): Promise<(seconds: number) => Promise<Buffer>> {
  const errors: string[] = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('console', (message) => {
    const isOurs = message.type() === 'error' || message.text().startsWith('THREE.');
    if (isOurs && !message.location().url.endsWith('favicon.ico')) errors.push(message.text());
  });

  const three = await serveFolder('node_modules/three');
  try {
    const imports = { three: './build/three.module.js', 'three/addons/': './examples/jsm/' };
    const body = `<!doctype html><script type="importmap">${JSON.stringify({ imports })}</script>`;
    await page.route(three.url, (route) => route.fulfill({ body, contentType: 'text/html' }));
    await page.route(`${three.url}program.js`, (route) =>
      route.fulfill({ body: code, contentType: 'text/javascript' }),
    );
    await page.goto(three.url);
    await page.evaluate(stopClock);
    await page.evaluate(`import('./program.js').then(() => {})`);
  } finally {
    three.close();
  }

  return async (seconds) => {
    const url = await page.evaluate((seconds) => {
      drawFrame(seconds);
      return document.querySelector('canvas')?.toDataURL();
    }, seconds);
    if (errors.length > 0 || !url) throw new Error(errors.join('\n') || 'There is no canvas.');
    return Buffer.from(url.split(',')[1], 'base64');
  };
}
