import type { Command } from './commands.ts';
import type { Turtle } from './turtle.ts';

/** Fractint's turtle is flat, and starts out along x. */
function stride(turtle: Turtle, degrees: number, draws: boolean): void {
  const { heading, left, step } = turtle.state;
  left[1] = heading[0] = Math.cos((degrees * Math.PI) / 180);
  heading[1] = Math.sin((degrees * Math.PI) / 180);
  left[0] = -heading[1];
  turtle.forward(step, draws);
}

const COMMANDS: Record<string, (turtle: Turtle, number: number) => void> = {
  F: (turtle) => stride(turtle, turtle.state.turns * turtle.settings.angle, true),
  G: (turtle) => stride(turtle, turtle.state.turns * turtle.settings.angle, false),
  D: (turtle) => stride(turtle, turtle.state.bearing, true),
  M: (turtle) => stride(turtle, turtle.state.bearing, false),
  '+': ({ state }) => (state.turns += state.sense),
  '-': ({ state }) => (state.turns -= state.sense),
  '|': ({ state, settings }) => (state.turns += Math.round(360 / settings.angle) >> 1),
  '\\': ({ state }, degrees) => (state.bearing += degrees * state.sense),
  '/': ({ state }, degrees) => (state.bearing -= degrees * state.sense),
  '!': ({ state }) => (state.sense *= -1),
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
export function numberIn(name: string): number {
  const written = Number(name.slice(1).replace(/[IQ]/g, ''));
  const rooted = name.includes('Q') ? Math.sqrt(written) : written;
  return name.includes('I') ? 1 / rooted : rooted;
}

/** Rules cannot change a command's number, so it is part of the symbol's name, not a parameter. */
export function fractintCommand(name: string): Command | undefined {
  const command = COMMANDS[name[0]];
  const number = numberIn(name);
  return command && ((turtle) => command(turtle, number));
}
