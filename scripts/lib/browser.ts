import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium, type LaunchOptions } from '@playwright/test';

const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const usualPlaces = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** CHROMIUM_PATH, or a Chromium on PATH, or the one Playwright installed, or Chrome. */
export function findBrowser(): string | undefined {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROMIUM_PATH names no file: ${chosen}`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return chosen || [...onPath, chromium.executablePath(), ...usualPlaces].find(existsSync);
}

/** Installs a browser if there is none: Playwright's own, or else the system's package. */
export function ensureBrowser(): void {
  const sudo = process.getuid?.() === 0 ? '' : 'sudo ';
  const installers = [
    'npx playwright install --with-deps --no-shell chromium',
    `${sudo}apt-get update && ${sudo}apt-get install -y chromium`,
  ];
  for (const command of installers) {
    if (findBrowser()) return;
    try {
      execSync(command, { stdio: 'inherit' });
    } catch {
      console.warn(`That did not work: ${command}`);
    }
  }
  if (!findBrowser()) throw new Error('No browser found. Install Chromium, or set CHROMIUM_PATH.');
}

export function launchOptions(): LaunchOptions {
  return {
    executablePath: findBrowser(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      '--no-first-run',
      '--enable-unsafe-swiftshader',
      // An emulated GPU is far slower at compositing and 2D canvases than the plain CPU paths.
      '--disable-gpu-compositing',
      '--disable-accelerated-2d-canvas',
    ],
  };
}

export function launchBrowser(): Promise<Browser> {
  ensureBrowser();
  return chromium.launch(launchOptions());
}
