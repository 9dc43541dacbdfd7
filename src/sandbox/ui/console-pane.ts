import { element, find } from '../../stage/dom.ts';
import type { LogLine } from '../frame/messages.ts';

const MAX_LINES = 300;

/** What the latest run has logged. */
export class ConsolePane {
  private readonly log: HTMLElement;
  private readonly counter: HTMLElement;
  private count = 0;

  constructor(root: HTMLElement) {
    this.log = find(root, '.console [role=log]');
    this.counter = find(root, '.console .count');
  }

  add(lines: LogLine[]): void {
    const { log } = this;
    const following = log.scrollTop + log.clientHeight >= log.scrollHeight - 4;
    for (const { level, text } of lines) {
      log.appendChild(element('div', {}, text)).dataset.level = level;
    }
    while (log.childElementCount > MAX_LINES) log.firstElementChild?.remove();
    if (following) log.scrollTop = log.scrollHeight;
    this.count += lines.length;
    this.counter.textContent = String(this.count);
  }

  clear(): void {
    this.log.replaceChildren();
    this.counter.textContent = '';
    this.count = 0;
  }
}
