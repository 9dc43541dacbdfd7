// What ten passes up and down the longest chapter leave behind.
import { readFileSync } from 'node:fs';
import type { CDPSession } from '@playwright/test';
import { chapterNames, figuresOn, visit } from '../../scripts/lib/book.ts';
import { benchResult, type InstrumentedPage, withInstrumentedBook } from './instrumented-book.ts';
import type { BenchResult } from './measure.ts';

const MIB = 2 ** 20;

/** Runs in the page. */
function countBuffers() {
  window.buffers = 0;
  const gl = WebGL2RenderingContext.prototype;
  for (const [name, change] of Object.entries({ createBuffer: 1, deleteBuffer: -1 })) {
    const original = gl[name];
    gl[name] = function (...args) {
      window.buffers += change;
      return original.apply(this, args);
    };
  }
}

/** The bytes in a heap snapshot, with what the JavaScript engine has compiled counted apart. */
async function heapBytes(session: CDPSession): Promise<{ code: number; data: number }> {
  let text = '';
  const append = ({ chunk }) => (text += chunk);
  session.on('HeapProfiler.addHeapSnapshotChunk', append);
  await session.send('HeapProfiler.takeHeapSnapshot');
  session.off('HeapProfiler.addHeapSnapshotChunk', append);

  const { nodes, snapshot } = JSON.parse(text);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, size] = ['type', 'self_size'].map((field) => fields.indexOf(field));
  const bytes = { code: 0, data: 0 };
  for (let node = 0; node < nodes.length; node += fields.length) {
    bytes[types[type][nodes[node + type]] === 'code' ? 'code' : 'data'] += nodes[node + size];
  }
  return bytes;
}

async function held({
  page,
  session,
  metrics,
}: InstrumentedPage): Promise<[string, number, string][]> {
  await session.send('HeapProfiler.collectGarbage');
  const { JSHeapUsedSize, JSEventListeners } = await metrics();
  const { code, data } = await heapBytes(session);
  return [
    ['heap', JSHeapUsedSize / MIB, 'MiB'],
    ['compiled-code', code / MIB, 'MiB'],
    ['data', data / MIB, 'MiB'],
    ['gpu-buffers', await page.evaluate(() => window.buffers), 'buffers'],
    ['listeners', JSEventListeners, 'listeners'],
  ];
}

const stepsIn = (chapter: string): number =>
  readFileSync(`content/${chapter}/index.mdx`, 'utf8').split('<Step').length;

/** What is held after ten more passes, against what was held after two. */
export default (): Promise<BenchResult[]> =>
  withInstrumentedBook(countBuffers, async (open) => {
    const book = await open(chapterNames().sort((a, b) => stepsIn(b) - stepsIn(a))[0]);
    const stops = (await figuresOn(book.page)).flatMap(({ figure, stops }) =>
      [stops[0], stops[stops.length - 1]].map((stop) => [figure, stop] as const),
    );
    const heldAfter = async (passes: number) => {
      for (let pass = 0; pass < passes; pass++) {
        for (const stop of [...stops, ...stops.toReversed()]) await visit(...stop);
      }
      return held(book);
    };
    const [first, last] = [await heldAfter(2), await heldAfter(10)];
    return last.map(([name, amount, unit], i) =>
      benchResult(`ten-passes-${name}`, amount, first[i][1], unit),
    );
  });
