// Numbers scrub: drag the ruler that appears under one, drag it with Alt, or press Alt+↑ and Alt+↓.
import { type EditorState, type Extension, Prec } from '@codemirror/state';
import { EditorView, keymap, showTooltip, type Tooltip, type ViewUpdate } from '@codemirror/view';
import { element } from '../../stage/dom.ts';

const PIXELS_PER_STEP = 5;
/** A minus sign belongs to the number unless something stands before it to subtract from. */
const NUMBER = /(?:(?<![\w)\]]\s*)-)?(?<![\w.#]|\de[-+])(?:\d+\.?\d*|\.\d+)(?![\w.])/g;

interface Literal {
  from: number;
  text: string;
}

/** Moves a number by steps of its last digit. A float stays a float, as GLSL demands. */
export function nudge(text: string, steps: number): string {
  const decimals = text.includes('.') ? Math.max(1, text.split('.')[1].length) : 0;
  const scale = 10 ** decimals;
  return ((Math.round(Number(text) * scale) + steps) / scale).toFixed(decimals);
}

export function numberAt(state: EditorState, position: number): Literal | undefined {
  const line = state.doc.lineAt(position);
  return [...line.text.slice(0, 1000).matchAll(NUMBER)]
    .map((match) => ({ from: line.from + match.index, text: match[0] }))
    .find(({ from, text }) => position >= from && position <= from + text.length);
}

/** Whether an update comes from dragging a number or picking a colour. */
export const isScrub = ({ transactions }: ViewUpdate): boolean =>
  transactions.some((change) => change.isUserEvent('input.type.scrub'));

function rewrite(view: EditorView, { from, text }: Literal, insert: string): void {
  // After an operator's own minus, a second one would make a decrement.
  if (insert.startsWith('-') && view.state.sliceDoc(from - 1, from) === '-') return;
  view.dispatch({
    changes: { from, to: from + text.length, insert },
    selection: { anchor: from + insert.length },
    userEvent: 'input.type.scrub',
  });
}

function scrub(view: EditorView, start: MouseEvent, literal: Literal, ruler?: HTMLElement): void {
  start.preventDefault();
  const drag = new AbortController();
  const { signal } = drag;
  const move = ({ clientX }: PointerEvent): void => {
    const shift = clientX - start.clientX;
    const now = numberAt(view.state, view.state.selection.main.head);
    const text = nudge(literal.text, Math.round(shift / PIXELS_PER_STEP));
    ruler?.style.setProperty('--shift', `${shift}px`);
    if (now && now.text !== text) rewrite(view, now, text);
  };
  view.dispatch({ selection: { anchor: literal.from + literal.text.length } });
  // Captured, or the drag would end where the pointer crosses into the figure's frame.
  if (start instanceof PointerEvent) view.dom.setPointerCapture(start.pointerId);
  addEventListener('pointermove', move, { signal });
  for (const end of ['pointerup', 'pointercancel']) {
    addEventListener(end, () => drag.abort(), { signal });
  }
}

const createRuler: Tooltip['create'] = (view) => {
  const dom = element('div', {
    className: 'cm-ruler',
    title: 'Drag to change the number, or press Alt+↑ and Alt+↓',
  });
  const ruler = dom.appendChild(element('div', { className: 'cm-scrubber' }));
  ruler.onpointerdown = (event) => {
    const literal = numberAt(view.state, view.state.selection.main.head);
    if (literal) scrub(view, event, literal, ruler);
  };
  return { dom, offset: { x: -44, y: 3 } };
};

const ruler = showTooltip.compute(['selection', 'doc'], (state) => {
  const { head, empty } = state.selection.main;
  const literal = empty ? numberAt(state, head) : undefined;
  return literal ? { pos: literal.from, create: createRuler } : null;
});

const step =
  (steps: number) =>
  (view: EditorView): boolean => {
    const literal = numberAt(view.state, view.state.selection.main.head);
    if (literal) rewrite(view, literal, nudge(literal.text, steps));
    return literal !== undefined;
  };

export const scrubbing: Extension = [
  ruler,
  Prec.high(
    keymap.of([
      { key: 'Alt-ArrowUp', run: step(1), shift: step(10) },
      { key: 'Alt-ArrowDown', run: step(-1), shift: step(-10) },
    ]),
  ),
  EditorView.domEventHandlers({
    pointerdown(event, view) {
      const position = event.altKey ? view.posAtCoords(event) : null;
      const literal = position === null ? undefined : numberAt(view.state, position);
      if (literal) scrub(view, event, literal);
      return literal !== undefined;
    },
  }),
];
