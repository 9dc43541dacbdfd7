import { Script } from 'node:vm';
import { expect } from 'vitest';
import { compile } from '../../../src/sandbox/compile/program.ts';

/** Every import of the fork resolves, and its bundle and its workers' are valid JavaScript. */
export async function expectToCompile(fork, library) {
  const { code, workers } = await compile(fork, { ...library, loadPackage: async () => '' }, true);
  for (const script of [`({${code}})`, ...Object.values(workers).map((worker) => worker.code)]) {
    expect(() => new Script(script), fork.origin).not.toThrow();
  }
}
