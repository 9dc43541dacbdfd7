import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { main } from '../../../src/cli/main.ts';

/** A temporary folder with these files in it, as a function from a name to its path. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'meristem-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = (name = '') => join(folder, name);
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), contents);
  }
  return Object.assign(path, { list: () => readdirSync(folder).sort() });
}

export async function run(...args) {
  const [printed, warned] = [[], []];
  const status = await main(args, {
    book: 'no-book',
    print: (text) => printed.push(text),
    warn: (text) => warned.push(text),
  });
  return { status, stdout: printed.join('\n'), stderr: warned.join('\n') };
}

export async function summaryOf(...args) {
  const { status, stdout, stderr } = await run('grow', ...args, '--json');
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** The one line with which a command fails. */
export async function complaintOf(...args) {
  const { status, stdout, stderr } = await run(...args);
  expect({ failed: status > 0, stdout }).toEqual({ failed: true, stdout: '' });
  expect(stderr).toMatch(/^meristem: \P{Cc}+$/u);
  return stderr;
}
