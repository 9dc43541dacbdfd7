// PATH holds nothing but stand-ins here, so nothing is ever installed.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { ensureBrowser, findBrowser, launchBrowser } from '../../../scripts/lib/browser.ts';

const home = mkdtempSync(join(tmpdir(), 'meristem-browser-'));
const [log, packaged, downloaded] = ['log', 'chromium', 'download'].map((name) => join(home, name));
const WITH_DEPS = 'npx playwright install --with-deps --no-shell chromium';
const APT = ['apt-get update', 'apt-get install -y chromium'];

function standIn(name, script) {
  const text = `#!/bin/sh\necho "${name} $*" >> "${log}"\n${script}\n`;
  writeFileSync(join(home, name), text, { mode: 0o755 });
}
const commands = () => readFileSync(log, 'utf8').split('\n').slice(0, -1);
const runAs = (user) => vi.spyOn(process, 'getuid').mockReturnValue(user);

beforeEach(() => {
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
  vi.unstubAllEnvs();
  rmSync(home, { recursive: true });
});

describe.runIf(process.platform === 'linux')('finding a browser', () => {
  test('one that is there is used, and CHROMIUM_PATH comes first', () => {
    standIn('chromium', '');
    ensureBrowser();
    expect([findBrowser(), commands()]).toEqual([packaged, []]);
    vi.stubEnv('CHROMIUM_PATH', log);
    expect(findBrowser()).toBe(log);
  });

  test('a folder is no browser, and a wrong CHROMIUM_PATH installs nothing', () => {
    mkdirSync(packaged);
    expect(findBrowser()).toBeUndefined();
    vi.stubEnv('CHROMIUM_PATH', packaged);
    expect(ensureBrowser).toThrow(`CHROMIUM_PATH names no file: ${packaged}`);
    expect(commands()).toEqual([]);
  });

  test('Playwright’s download is tried first', () => {
    standIn('npx', `: > "${downloaded}"`);
    ensureBrowser();
    expect([findBrowser(), commands()]).toEqual([downloaded, [WITH_DEPS]]);
  });

  test.each([
    [0, APT],
    [1000, APT.flatMap((command) => [`sudo ${command}`, command])],
  ])('then the system’s package, for user %i', (user, expected) => {
    runAs(user);
    standIn('sudo', '"$@"');
    standIn('apt-get', `[ "$1" = update ] || : > "${packaged}"`);
    ensureBrowser();
    expect([findBrowser(), commands()]).toEqual([packaged, [WITH_DEPS, ...expected]]);
  });

  test('a user who may not use sudo still gets the download', () => {
    runAs(1000);
    standIn('npx', `[ "$3" != --with-deps ] && : > "${downloaded}"`);
    ensureBrowser();
    expect(findBrowser()).toBe(downloaded);
  });

  test('an installer that succeeds and leaves nothing is not believed', () => {
    standIn('npx', 'exit 0');
    expect(ensureBrowser).toThrow('Install Chromium, or set CHROMIUM_PATH');
    expect(commands()).toHaveLength(3);
  });

  test('every feature that Playwright turns off stays off', async () => {
    standIn('chromium', 'exit 1');
    await expect(launchBrowser()).rejects.toThrow();
    const lists = commands()[0].match(/(?<=--disable-features=)\S+/g);
    const [playwrights, ours] = lists.map((list) => list.split(','));
    expect(ours).toEqual(expect.arrayContaining(playwrights));
  });
});
