// A swatch before each colour in the code opens the browser's picker.
import {
  Decoration,
  type EditorView,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
  WidgetType,
} from '@codemirror/view';
import { element } from '../../stage/dom.ts';

const UNIT = String.raw`\s*(?:0?\.\d+|[01]\.0*)\s*`;
const HEX = String.raw`(?<=['"\x60])#[\da-f]{6}(?=['"\x60])|\b0x[\da-f]{6}\b`;
/** A vec3 counts as a colour where its line has said so. */
const VEC3 = String.raw`(?<=(?:colou?r|tint|glow|green|brown|yellow|red\b).*)vec3\(${UNIT},${UNIT},${UNIT}\)`;
const COLOUR = `${HEX}|${VEC3}`;

// Shaders work in linear light, and a picker in sRGB.
const toLinear = (c: number): number => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4);
const toSrgb = (c: number): number => (c <= 0.0031308 ? c * 12.92 : 1.055 * c ** (1 / 2.4) - 0.055);

export function literalToHex(literal: string): string {
  if (!literal.startsWith('vec3')) return `#${literal.slice(-6)}`;
  const bytes = literal
    .slice(5, -1)
    .split(',')
    .map((part) => Math.round(255 * toSrgb(Number(part))));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** `hex` written the way that `literal` is. */
export function hexToLiteral(hex: string, literal: string): string {
  if (!literal.startsWith('vec3')) return literal.slice(0, -6) + hex.slice(1);
  const bytes = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  return `vec3(${bytes.map((byte) => toLinear(byte / 255).toFixed(3)).join(', ')})`;
}

class Swatch extends WidgetType {
  readonly hex: string;

  constructor(hex: string) {
    super();
    this.hex = hex;
  }

  override eq(other: Swatch): boolean {
    return other.hex === this.hex;
  }

  toDOM(view: EditorView): HTMLElement {
    const input = element('input', { type: 'color', className: 'cm-swatch', value: this.hex });
    input.ariaLabel = 'Pick this colour';
    input.oninput = () => {
      const from = view.posAtDOM(input);
      const line = view.state.doc.lineAt(from);
      const pattern = Object.assign(new RegExp(COLOUR, 'iy'), { lastIndex: from - line.from });
      const [literal] = pattern.exec(line.text) ?? [];
      if (!literal) return;
      const insert = hexToLiteral(input.value, literal);
      view.dispatch({
        changes: { from, to: from + literal.length, insert },
        userEvent: 'input.type.scrub',
      });
    };
    return input;
  }

  /** The input is kept as the colour changes, or its open picker would close. */
  override updateDOM(input: HTMLElement): boolean {
    (input as HTMLInputElement).value = this.hex;
    return true;
  }
}

const swatches = new MatchDecorator({
  regexp: new RegExp(COLOUR, 'gi'),
  decorate(add, from, _, [literal]) {
    add(from, from, Decoration.widget({ widget: new Swatch(literalToHex(literal)), side: -1 }));
  },
});

export const colourPickers = ViewPlugin.define(
  (view) => ({
    decorations: swatches.createDeco(view),
    update(update: ViewUpdate): void {
      if (update.docChanged || update.viewportChanged) {
        this.decorations = swatches.createDeco(update.view);
      }
    },
  }),
  { decorations: (plugin) => plugin.decorations },
);
