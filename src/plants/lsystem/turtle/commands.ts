import type { TurtleSettings } from '../grammar.ts';
import { fractintCommand } from './fractint-commands.ts';
import type { Turtle } from './turtle.ts';

/** What a symbol does. `value` is its first parameter, if it has any. */
export type Command = (turtle: Turtle, value: number | undefined) => void;

/** What a bare `!` leaves of the width. Two such branches have the cross-section of their stem. */
const NARROWING = Math.SQRT1_2;

/** A step that is also an edge of the polygon being traced, if there is one. */
function edge(turtle: Turtle, length: number | undefined, draws: boolean): void {
  const { plotter, state } = turtle;
  plotter.corner?.(state);
  turtle.forward(length ?? state.step, draws);
  plotter.corner?.(state);
}

/** Inside a path, joins this point to the last by a line. Elsewhere, marks a polygon's corner. */
function dot({ path, plotter, state }: Turtle): void {
  if (!path) return plotter.corner?.(state);
  if (path.last) {
    const from = path.last.position;
    const [x, y, z] = state.position.map((to, axis) => to - from[axis]);
    path.last.face(x, y, z);
    plotter.line?.(path.last, Math.hypot(x, y, z));
    state.segment = path.last.segment;
  }
  path.last = state.clone();
}

const BOOK: Record<string, Command> = {
  F: (turtle, length) => edge(turtle, length, true),
  f: (turtle, length) => edge(turtle, length, false),
  G: (turtle, length) => turtle.forward(length ?? turtle.state.step, true),
  g: (turtle, length) => turtle.forward(length ?? turtle.state.step, false),
  '+': ({ state, settings }, angle = settings.angle) => state.turnLeft(angle),
  '-': ({ state, settings }, angle = settings.angle) => state.turnLeft(-angle),
  '&': ({ state, settings }, angle = settings.angle) => state.pitchDown(angle),
  '^': ({ state, settings }, angle = settings.angle) => state.pitchDown(-angle),
  '\\': ({ state, settings }, angle = settings.angle) => state.rollLeft(angle),
  '/': ({ state, settings }, angle = settings.angle) => state.rollLeft(-angle),
  '|': ({ state }) => state.turnLeft(180),
  $: ({ state }) => state.level(),
  '[': (turtle) => turtle.push(),
  ']': (turtle) => turtle.pop(),
  '!': ({ state }, width = state.width * NARROWING) => (state.width = width),
  "'": ({ state }, colour = state.colour + 1) => (state.colour = colour),
  '{': ({ plotter, state }) => plotter.openPolygon?.(state),
  '.': dot,
  '}': ({ plotter }) => plotter.closePolygon?.(),
  '%': (turtle) => (turtle.cut = 1),
};

/** cpfg's additions clash with none of the book's symbols, so both dialects have them. */
const CPFG: Record<string, Command> = {
  ...BOOK,
  '#': ({ state }, width = state.width / NARROWING) => (state.width = width),
  ';': BOOK["'"],
  ',': ({ state }, colour = state.colour - 1) => (state.colour = colour),
  '@v': BOOK.$,
  '@Gs': (turtle) => (turtle.path = {}),
  '@Ge': (turtle) => (turtle.path = undefined),
  '{': (turtle, kind) => (kind === undefined ? BOOK['{'] : CPFG['@Gs'])(turtle, kind),
  '}': (turtle, kind) => (turtle.path ? CPFG['@Ge'] : BOOK['}'])(turtle, kind),
};

/** The book's F with a subscript, as in `Fl` and `F_r`, is still an F. */
const SUBSCRIPTED = /^F_?[a-z\d]$/;

export function commandFor(name: string, { dialect, draw }: TurtleSettings): Command | undefined {
  if (dialect === 'fractint') return fractintCommand(name);
  if (draw.includes(name) || SUBSCRIPTED.test(name)) return BOOK.F;
  return Object.hasOwn(CPFG, name) ? CPFG[name] : undefined;
}

/** Whether a symbol draws a line, as a `.` does too if it is on a path. */
export function drawsLine(name: string, settings: TurtleSettings): boolean {
  if (settings.dialect === 'fractint') return name === 'F' || name === 'D';
  const command = commandFor(name, settings);
  return command === BOOK.F || command === BOOK.G;
}
