import { element } from '../dom.ts';
import type { Reading } from '../stage.ts';

const numbers = new Intl.NumberFormat('en');

/** The numbers a figure reports in a frame. Those with a label stand above the picture. */
export class Readouts {
  readonly element = element('dl', { className: 'readouts' });
  /** The latest frame's readings, as text, by name. */
  readonly texts = new Map<string, string>();
  private reports: { name: string; reading: Reading | (() => Reading); label?: string }[] = [];
  private shown = '';

  clear(): void {
    this.reports = [];
  }

  report(name: string, reading: Reading | (() => Reading), label?: string): void {
    this.reports.push({ name, reading, label });
  }

  show(): void {
    const rows: string[][] = [];
    for (const { name, reading, label } of this.reports) {
      const value = typeof reading === 'function' ? reading() : reading;
      const text = typeof value === 'number' ? numbers.format(value) : value;
      this.texts.set(name, text);
      if (label) rows.push([label, text]);
    }
    if (rows.join() === this.shown) return;
    this.shown = rows.join();
    this.element.replaceChildren(
      ...rows.map(([label, text]) =>
        element('div', {}, element('dt', {}, label), element('dd', {}, text)),
      ),
    );
  }
}
