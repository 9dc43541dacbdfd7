import { bundle } from '../../scripts/lib/bundle.ts';

const bundles = new Map();

/** Calls an export of a module in tests/e2e/probes/ inside a browser page, and returns its result. */
export async function probe(page, module, name, ...args) {
  if (!bundles.has(module)) {
    bundles.set(module, await bundle(`tests/e2e/probes/${module}.ts`, { globalName: 'probes' }));
  }
  await page.addScriptTag({ content: bundles.get(module) });
  return page.evaluate(([name, args]) => window.probes[name](...args), [name, args]);
}
