import type { TurtleSettings } from '../grammar.ts';
import type { Turtle } from './turtle.ts';

/** What a symbol does. `value` is its first parameter, if it has any. */
export type TurtleCommand = (turtle: Turtle, value: number | undefined) => void;

/** What a bare `!` leaves of the width. Two such branches have the cross-section of their stem. */
const NARROWING = Math.SQRT1_2;

/** A step that is also an edge of the polygon being traced, if there is one. */
function stepEdge(turtle: Turtle, length: number | undefined, draws: boolean): void {
  const { plotter, state } = turtle;
  plotter.corner?.(state);
  turtle.forward(length ?? state.step, draws);
  plotter.corner?.(state);
}

/** Inside a path, joins this point to the last by a line. Elsewhere, marks a polygon's corner. */
function markPoint({ path, plotter, state }: Turtle): void {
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

/** The symbols of The Algorithmic Beauty of Plants. */
const STANDARD: Record<string, TurtleCommand> = {
  F: (turtle, length) => stepEdge(turtle, length, true),
  f: (turtle, length) => stepEdge(turtle, length, false),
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
  '.': markPoint,
  '}': ({ plotter }) => plotter.closePolygon?.(),
  '%': (turtle) => (turtle.cut = 1),
};

/** cpfg's additions clash with none of those, so both dialects have them. */
const CPFG: Record<string, TurtleCommand> = {
  ...STANDARD,
  '#': ({ state }, width = state.width / NARROWING) => (state.width = width),
  ';': STANDARD["'"],
  ',': ({ state }, colour = state.colour - 1) => (state.colour = colour),
  '@v': STANDARD.$,
  '@Gs': (turtle) => (turtle.path = {}),
  '@Ge': (turtle) => (turtle.path = undefined),
  '{': (turtle, kind) => (kind === undefined ? STANDARD['{'] : CPFG['@Gs'])(turtle, kind),
  '}': (turtle, kind) => (turtle.path ? CPFG['@Ge'] : STANDARD['}'])(turtle, kind),
};

/** Fractint's turtle is flat, and starts out along x. */
function stepAtAngle(turtle: Turtle, degrees: number, draws: boolean): void {
  const { heading, left, step } = turtle.state;
  left[1] = heading[0] = Math.cos((degrees * Math.PI) / 180);
  heading[1] = Math.sin((degrees * Math.PI) / 180);
  left[0] = -heading[1];
  turtle.forward(step, draws);
}

const FRACTINT: Record<string, (turtle: Turtle, number: number) => void> = {
  F: (turtle) => stepAtAngle(turtle, turtle.state.turns * turtle.settings.angle, true),
  G: (turtle) => stepAtAngle(turtle, turtle.state.turns * turtle.settings.angle, false),
  D: (turtle) => stepAtAngle(turtle, turtle.state.bearing, true),
  M: (turtle) => stepAtAngle(turtle, turtle.state.bearing, false),
  '+': ({ state }) => (state.turns += state.turnSign),
  '-': ({ state }) => (state.turns -= state.turnSign),
  '|': ({ state, settings }) => (state.turns += Math.round(360 / settings.angle) >> 1),
  '\\': ({ state }, degrees) => (state.bearing += degrees * state.turnSign),
  '/': ({ state }, degrees) => (state.bearing -= degrees * state.turnSign),
  '!': ({ state }) => (state.turnSign *= -1),
  '@': ({ state }, factor) => {
    state.step *= factor;
    state.width *= factor;
  },
  C: ({ state }, colour) => (state.colour = colour),
  '<': ({ state }, change) => (state.colour += change),
  '>': ({ state }, change) => (state.colour -= change),
  '[': (turtle) => turtle.push(),
  ']': (turtle) => turtle.pop(),
};

/** The number in a symbol such as `C12` or `@IQ2`, where I inverts it and Q takes its root. */
export function fractintArgument(name: string): number {
  const written = Number(name.slice(1).replace(/[IQ]/g, ''));
  const rooted = name.includes('Q') ? Math.sqrt(written) : written;
  return name.includes('I') ? 1 / rooted : rooted;
}

/** Rules cannot change a command's number, so it is part of the symbol's name, not a parameter. */
function fractintCommand(name: string): TurtleCommand | undefined {
  const command = FRACTINT[name[0]];
  const number = fractintArgument(name);
  return command && ((turtle) => command(turtle, number));
}

/** An F with a subscript, as in `Fl` and `F_r`, is still an F. */
const SUBSCRIPTED = /^F_?[a-z\d]$/;

export function commandFor(
  name: string,
  { dialect, draw }: TurtleSettings,
): TurtleCommand | undefined {
  if (dialect === 'fractint') return fractintCommand(name);
  if (draw.includes(name) || SUBSCRIPTED.test(name)) return STANDARD.F;
  return Object.hasOwn(CPFG, name) ? CPFG[name] : undefined;
}

/** Whether a symbol draws a line, as a `.` does too if it is on a path. */
export function drawsLine(name: string, settings: TurtleSettings): boolean {
  if (settings.dialect === 'fractint') return name === 'F' || name === 'D';
  const command = commandFor(name, settings);
  return command === STANDARD.F || command === STANDARD.G;
}
