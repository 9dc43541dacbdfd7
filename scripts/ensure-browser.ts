import { ensureBrowser } from './lib/browser.ts';

ensureBrowser();
