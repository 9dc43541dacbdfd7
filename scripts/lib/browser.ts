import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium, type LaunchOptions } from '@playwright/test';

const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const usualPlaces = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

const isFile = (path: string): boolean => {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
};

/** CHROMIUM_PATH, or a Chromium on PATH, or the one Playwright installed, or Chrome. */
export function findBrowser(): string | undefined {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen && !isFile(chosen)) throw new Error(`CHROMIUM_PATH names no file: ${chosen}`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return chosen || [...onPath, chromium.executablePath(), ...usualPlaces].find(isFile);
}

/** Installs a browser if there is none: Playwright's own, or else the system's package. */
export function ensureBrowser(): void {
  const sudo = process.getuid?.() === 0 ? '' : 'sudo ';
  const installers = [
    'npx playwright install --with-deps --no-shell chromium',
    `${sudo}apt-get update && ${sudo}apt-get install -y chromium`,
    // Those two need root. This does not, but relies on the libraries that the system has.
    'npx playwright install --no-shell chromium',
  ];
  for (const command of installers) {
    if (findBrowser()) return;
    console.warn(`There is no Chromium here. Trying: ${command}`);
    spawnSync(command, { shell: true, stdio: 'inherit' });
  }
  if (!findBrowser()) throw new Error('No browser found. Install Chromium, or set CHROMIUM_PATH.');
}

const disabledFeatures = [
  // Each test opens a window. These load two pages for its address bar, at 1.4 s of CPU.
  'WebUIOmniboxPopup WebUIOmniboxAimPopup',
  // Chromium heeds only the last list that it is given, so this one repeats Playwright's.
  'AvoidUnnecessaryBeforeUnloadCheckSync DestroyProfileOnBrowserClose HttpsUpgrades',
  'HttpsFirstBalancedModeAutoEnable LensOverlay MediaRouter PaintHolding',
  'SuppressFullscreenFromUnfocusedView ThirdPartyStoragePartitioning',
  'AvoidCorsURLLoaderRestartOnRedirect TcpPortRandomizationWin OptimizationHints',
  'NetworkTimeServiceQuerying AimEnabled PreconnectToSearch',
  'msForceBrowserSignIn msEdgeUpdateLaunchServicesPreferredVersion',
].flatMap((line) => line.split(' '));

export function launchOptions(): LaunchOptions {
  return {
    executablePath: findBrowser(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      '--no-first-run',
      `--disable-features=${disabledFeatures.join()}`,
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
