// PATH holds nothing but stand-ins here, so nothing is ever installed.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import readline from 'node:readline/promises';
import { chromium } from '@playwright/test';
import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { ensureBrowser, findBrowser, launchOptions } from '../../../scripts/lib/browser.ts';

const home = mkdtempSync(join(tmpdir(), 'meristem-browser-'));
const [log, packaged, downloaded] = ['log', 'chromium', 'download'].map((name) => join(home, name));
const WITH_DEPS = 'npx playwright install --with-deps --no-shell chromium';
const DOWNLOAD = 'npx playwright install --no-shell chromium';
const APT = ['apt-get update', 'apt-get install -y chromium'];

function standIn(name, script) {
  const text = `#!/bin/sh\necho "${name} $*" >> "${log}"\n${script}\n`;
  writeFileSync(join(home, name), text, { mode: 0o755 });
}
const commands = () => readFileSync(log, 'utf8').split('\n').slice(0, -1);
const runAs = (user) => vi.spyOn(process, 'getuid').mockReturnValue(user);

/** Puts a person at the terminal, who gives these answers in turn. Returns their questions. */
function answer(...answers) {
  const questions = [];
  const question = async (text) => answers[questions.push(text) - 1];
  process.stdin.isTTY = true;
  vi.spyOn(readline, 'createInterface').mockReturnValue({ question, close() {} });
  return questions;
}

const { isTTY } = process.stdin;
beforeEach(() => {
  process.stdin.isTTY = false;
  runAs(0);
  rmSync(home, { recursive: true });
  mkdirSync(home);
  writeFileSync(log, '');
  for (const name of ['npx', 'apt-get', 'sudo']) standIn(name, 'exit 1');
  vi.stubEnv('PATH', home);
  vi.stubEnv('CHROMIUM_PATH', '');
  vi.spyOn(chromium, 'executablePath').mockReturnValue(downloaded);
  vi.spyOn(console, 'warn').mockReturnValue();
});
afterAll(() => {
  process.stdin.isTTY = isTTY;
  vi.unstubAllEnvs();
  rmSync(home, { recursive: true });
});

describe.runIf(process.platform === 'linux')('finding a browser', () => {
  test('one that is there is used, and CHROMIUM_PATH comes first', async () => {
    standIn('chromium', '');
    await ensureBrowser();
    expect([findBrowser(), commands()]).toEqual([packaged, []]);
    vi.stubEnv('CHROMIUM_PATH', log);
    expect(findBrowser()).toBe(log);
  });

  test('a folder is no browser, and a wrong CHROMIUM_PATH installs nothing', async () => {
    mkdirSync(packaged);
    expect(findBrowser()).toBeUndefined();
    vi.stubEnv('CHROMIUM_PATH', packaged);
    await expect(ensureBrowser()).rejects.toThrow(`CHROMIUM_PATH names no file: ${packaged}`);
    expect(commands()).toEqual([]);
  });

  test('Playwright’s download is tried first', async () => {
    standIn('npx', `: > "${downloaded}"`);
    await ensureBrowser();
    expect([findBrowser(), commands()]).toEqual([downloaded, [WITH_DEPS]]);
  });

  test('then root, with no terminal, gets the system’s package', async () => {
    standIn('apt-get', `[ "$1" = update ] || : > "${packaged}"`);
    await ensureBrowser();
    expect([findBrowser(), commands()]).toEqual([packaged, [WITH_DEPS, ...APT]]);
  });

  test('another user, with no terminal, gets only the download, or is told what to run', async () => {
    runAs(1000);
    await expect(ensureBrowser()).rejects.toThrow('sudo apt-get install -y chromium');
    expect(commands()).toEqual([DOWNLOAD]);
    standIn('npx', `: > "${downloaded}"`);
    await ensureBrowser();
    expect(findBrowser()).toBe(downloaded);
  });

  test('a person is asked before each command, and only a yes runs it', async () => {
    runAs(1000);
    standIn('sudo', '"$@"');
    standIn('apt-get', `[ "$1" = update ] || : > "${packaged}"`);
    const questions = answer('', 'y');
    await ensureBrowser();
    expect(questions).toEqual([
      expect.stringContaining(`"${WITH_DEPS}", which may use sudo`),
      expect.stringContaining('sudo apt-get install -y chromium'),
    ]);
    expect(commands()).toEqual(APT.flatMap((command) => [`sudo ${command}`, command]));
  });

  test('root is asked too, and nothing runs if every answer is no', async () => {
    answer('n', 'no', 'maybe');
    await expect(ensureBrowser()).rejects.toThrow('Set CHROMIUM_PATH, or install Chromium');
    expect(commands()).toEqual([]);
  });

  test('an installer that succeeds and leaves nothing is not believed', async () => {
    standIn('npx', 'exit 0');
    await expect(ensureBrowser()).rejects.toThrow('No browser found');
    expect(commands()).toEqual([WITH_DEPS, APT[0], DOWNLOAD]);
  });

  test.each([
    [['--disable-features=A,B', '--mute-audio'], /^--disable-features=A,B,WebUI/],
    [['--mute-audio'], /^--disable-features=WebUI/],
  ])('the features that Playwright turns off in %j stay off', async (spawnargs, expected) => {
    const close = vi.fn();
    vi.spyOn(chromium, 'launchServer').mockResolvedValue({ process: () => ({ spawnargs }), close });
    expect((await launchOptions()).args.at(-1)).toMatch(expected);
    expect(close).toHaveBeenCalledOnce();
  });
});
