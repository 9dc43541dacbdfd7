import type { TurtleSettings } from './grammar.ts';
import type { Turtle } from './turtle.ts';

/** What a symbol does. `value` is its first parameter, if it has any. */
export type Command = (turtle: Turtle, value: number | undefined) => void;

/** What a bare `!` leaves of the width. Two such branches have the cross-section of their stem. */
const NARROWING = Math.SQRT1_2;

/** A step that is also an edge of the polygon being traced, if there is one. */
function edge(turtle: Turtle, length: number | undefined, draws: boolean): void {
  turtle.plotter.corner?.(turtle.state);
  turtle.forward(length ?? turtle.state.step, draws);
  turtle.plotter.corner?.(turtle.state);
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

// #region commands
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
// #endregion

/** cpfg's additions clash with none of the book's symbols, so both dialects have them. */
const CPFG: Record<string, Command> = {
  ...BOOK,
  '#': ({ state }, width = state.width / NARROWING) => (state.width = width),
  ';': BOOK["'"],
  ',': ({ state }, colour = state.colour - 1) => (state.colour = colour),
  '@v': BOOK.$,
  '@Gs': (turtle) => (turtle.path = {}),
  '@Ge': (turtle) => (turtle.path = undefined),
};

/** Fractint's turtle is flat, and starts out along x. */
function stride(turtle: Turtle, degrees: number, draws: boolean): void {
  const { heading, left, step } = turtle.state;
  left[1] = heading[0] = Math.cos((degrees * Math.PI) / 180);
  heading[1] = Math.sin((degrees * Math.PI) / 180);
  left[0] = -heading[1];
  turtle.forward(step, draws);
}

const FRACTINT: Record<string, Command> = {
  F: (turtle) => stride(turtle, turtle.state.turns * turtle.settings.angle, true),
  G: (turtle) => stride(turtle, turtle.state.turns * turtle.settings.angle, false),
  D: (turtle) => stride(turtle, turtle.state.bearing, true),
  M: (turtle) => stride(turtle, turtle.state.bearing, false),
  '+': ({ state }) => (state.turns += state.sense),
  '-': ({ state }) => (state.turns -= state.sense),
  '|': ({ state, settings }) => (state.turns += Math.round(360 / settings.angle) >> 1),
  '\\': ({ state }, degrees = 0) => (state.bearing += degrees * state.sense),
  '/': ({ state }, degrees = 0) => (state.bearing -= degrees * state.sense),
  '!': ({ state }) => (state.sense *= -1),
  '@': ({ state }, factor = 1) => (state.step *= factor),
  C: ({ state }, colour = 0) => (state.colour = colour),
  '<': ({ state }, change = 0) => (state.colour += change),
  '>': ({ state }, change = 0) => (state.colour -= change),
  '[': BOOK['['],
  ']': BOOK[']'],
};

/** The book's F with a subscript, as in `Fl` and `F_r`, is still an F. */
const SUBSCRIPTED = /^F_?[a-z\d]$/;

export function commandFor(name: string, { dialect, draw }: TurtleSettings): Command | undefined {
  const commands = dialect === 'fractint' ? FRACTINT : CPFG;
  if (draw.includes(name) || SUBSCRIPTED.test(name)) return commands.F;
  return Object.hasOwn(commands, name) ? commands[name] : undefined;
}

/** Whether a symbol may draw a line. */
export function mayDraw(name: string, settings: TurtleSettings): boolean {
  const command = commandFor(name, settings);
  return [BOOK.F, BOOK.G, dot, FRACTINT.F, FRACTINT.D].some((one) => one === command);
}
