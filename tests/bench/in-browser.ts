import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { launchBrowser } from '../../scripts/lib/browser.ts';
import { bundle } from '../../scripts/lib/bundle.ts';
import type { BenchResult } from './measure.ts';

const FOLDER = 'shots/bench';

/** One self-contained page that runs tests/bench/pages/NAME.ts, in any browser. */
async function pageOf(name: string): Promise<string> {
  const code = await bundle(`tests/bench/pages/${name}.ts`, { globalName: 'bench', minify: true });
  return `<!doctype html><meta charset="utf-8"><title>Meristem benchmark: ${name}</title>
<button>Run</button><pre role="status"></pre>
<script>${code.replaceAll('</script', '<\\/script')}</script>
<script>
  const [button, output] = document.querySelectorAll('button, pre');
  const short = (_, value) => (typeof value === 'number' ? +value.toPrecision(3) : value);
  button.onclick = async () => {
    button.disabled = true;
    output.textContent = 'Running…';
    output.textContent = await bench.default(31).then(
      (results) => results.map((result) => JSON.stringify(result, short)).join('\\n'),
      String,
    );
  };
</script>`;
}

/** Saves a benchmark's page, and returns where. */
export async function savePage(name: string): Promise<string> {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/${name}.html`, await pageOf(name));
  return `${FOLDER}/${name}.html`;
}

/**
 * Runs the default export of tests/bench/pages/NAME.ts, `(rounds) => Promise<BenchResult[]>`, in
 * Chromium, and saves a picture of what it drew. BENCH_ROUNDS overrides `rounds`.
 */
export async function measureInBrowser(name: string, rounds = 9): Promise<BenchResult[]> {
  const wanted = Number(process.env.BENCH_ROUNDS ?? rounds);
  if (!Number.isInteger(wanted) || wanted < 1) {
    throw new RangeError(`BENCH_ROUNDS must be a whole number above 0, not ${wanted}.`);
  }
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 820, height: 600 } });
    await page.setContent(readFileSync(await savePage(name), 'utf8'));
    const results = await page.evaluate<BenchResult[]>(`bench.default(${wanted})`);
    console.log((await page.locator('p').allTextContents()).join('\n'));
    await page.screenshot({ path: `${FOLDER}/${name}.png`, fullPage: true });
    return results;
  } finally {
    await browser.close();
  }
}
