import { LSystemError, TooMuchToDrawError } from '../errors.ts';
import type { TurtleSettings, Vector } from '../grammar.ts';
import { GRAMMAR_LIMITS } from '../limits.ts';
import type { Word } from '../word.ts';
import { commandFor, drawsLine, type TurtleCommand } from './commands.ts';
import { PolygonTracer, type TurtlePolygons } from './polygons.ts';
import { type Plotter, Turtle } from './turtle.ts';
import type { TurtleState } from './turtle-state.ts';

/** The lines that the turtle drew, in order, so that a parent comes before its children. */
export interface TurtleSegments {
  count: number;
  /** x, y, z for each segment. */
  starts: Float32Array;
  ends: Float32Array;
  radii: Float32Array;
  /** The segment drawn last on the way from the root, or -1. */
  parents: Int32Array;
  /** Nine numbers for each: the turtle's heading, left and up. */
  frames: Float32Array;
  /** How far the turtle had walked from the root at the segment's start. */
  distances: Float32Array;
  lengths: Float32Array;
  /** The colour index, wrapped to 0–255. */
  colours: Uint8Array;
  /** The index in the word of the module that drew it. */
  modules: Uint32Array;
}

export interface TurtleSkeleton {
  segments: TurtleSegments;
  polygons: TurtlePolygons;
  /** Around the centre lines and the polygons. All zero if nothing was drawn. */
  bounds: { min: Vector; max: Vector };
  /** The longest walk from the root to the end of anything drawn. */
  reach: number;
}

class Recorder implements Plotter {
  readonly segments: TurtleSegments;
  readonly tracer: PolygonTracer;
  module = 0;
  reach = 0;

  constructor(capacity: number, limit: number) {
    this.tracer = new PolygonTracer(limit);
    this.segments = {
      count: 0,
      starts: new Float32Array(capacity * 3),
      ends: new Float32Array(capacity * 3),
      radii: new Float32Array(capacity),
      parents: new Int32Array(capacity),
      frames: new Float32Array(capacity * 9),
      distances: new Float32Array(capacity),
      lengths: new Float32Array(capacity),
      colours: new Uint8Array(capacity),
      modules: new Uint32Array(capacity),
    };
  }

  line(state: TurtleState, length: number): void {
    if (length === 0) return;
    const { segments } = this;
    const { starts, ends, frames } = segments;
    const index = segments.count++;
    for (let axis = 0; axis < 3; axis++) {
      starts[index * 3 + axis] = state.position[axis];
      ends[index * 3 + axis] = state.position[axis] + state.heading[axis] * length;
      // A step backward is a step forward by a turtle that has turned round.
      frames[index * 9 + axis] = length > 0 ? state.heading[axis] : -state.heading[axis];
      frames[index * 9 + 3 + axis] = length > 0 ? state.left[axis] : -state.left[axis];
      frames[index * 9 + 6 + axis] = state.up[axis];
    }
    segments.radii[index] = Math.abs(state.width) / 2;
    segments.parents[index] = state.segment;
    segments.distances[index] = state.distance;
    segments.lengths[index] = Math.abs(length);
    segments.colours[index] = state.colour;
    segments.modules[index] = this.module;
    state.segment = index;
    this.reach = Math.max(this.reach, state.distance + Math.abs(length));
  }

  openPolygon(state: TurtleState): void {
    this.tracer.begin(state, this.module);
  }

  corner(state: TurtleState): void {
    if (this.tracer.corner(state) && state.distance > this.reach) this.reach = state.distance;
  }

  closePolygon(): void {
    this.tracer.end();
  }
}

/** The most lines that a word can draw. */
function countSegments({ alphabet, codes }: Word, settings: TurtleSettings): number {
  const hasPaths = alphabet.some(({ name, arity }) => name === '@Gs' || (name === '{' && arity));
  const draws = new Uint8Array(
    alphabet.map(({ name }) => +(drawsLine(name, settings) || (hasPaths && name === '.'))),
  );
  let count = 0;
  for (let index = 0; index < codes.length; index++) count += draws[codes[index]];
  return count;
}

/** Walks the turtle through a whole word. A grammar can be passed as the settings. */
export function interpret(
  word: Word,
  settings: TurtleSettings,
  limit = GRAMMAR_LIMITS.segments,
): TurtleSkeleton {
  const capacity = countSegments(word, settings);
  if (capacity > limit) throw new TooMuchToDrawError(capacity, 'segments', limit);
  const recorder = new Recorder(capacity, limit);
  const commands = word.alphabet.map(({ name }) => commandFor(name, settings));
  walk(word, commands, new Turtle(settings, recorder), recorder);
  const segments = trim(recorder.segments, capacity);
  const polygons = recorder.tracer.finish();
  const bounds = boundsOf([segments.starts, segments.ends, polygons.corners]);
  const extremes = [...bounds.min, ...bounds.max, recorder.reach];
  if (!extremes.every((value) => Math.abs(value) < 1e30) || segments.radii.includes(Infinity)) {
    throw new LSystemError('The lengths or widths grow too large to draw.');
  }
  return { segments, polygons, bounds, reach: recorder.reach };
}

/** The hot loop has a function to itself, so that the JIT compiler optimises it only once. */
function walk(
  word: Word,
  commands: (TurtleCommand | undefined)[],
  turtle: Turtle,
  recorder: Recorder,
): void {
  const { alphabet, codes, values } = word;
  const arities = new Int32Array(alphabet.map(({ arity }) => arity));
  for (let index = 0, offset = 0; index < codes.length; index++) {
    const code = codes[index];
    const arity = arities[code];
    recorder.module = index;
    if (!turtle.cut || !turtle.skips(alphabet[code].name)) {
      commands[code]?.(turtle, arity ? values[offset] : undefined);
    }
    offset += arity;
  }
}

/** Cuts and steps of no length leave part of the arrays unused. */
function trim(segments: TurtleSegments, capacity: number): TurtleSegments {
  const { count, ...arrays } = segments;
  if (count === capacity) return segments;
  const used = Object.entries(arrays).map(([name, array]) => [
    name,
    array.slice(0, (array.length / capacity) * count),
  ]);
  return { count, ...Object.fromEntries(used) };
}

function boundsOf(lists: Float32Array[]): TurtleSkeleton['bounds'] {
  if (lists.every(({ length }) => length === 0)) return { min: [0, 0, 0], max: [0, 0, 0] };
  const min: Vector = [Infinity, Infinity, Infinity];
  const max: Vector = [-Infinity, -Infinity, -Infinity];
  for (const points of lists) expandBounds(min, max, points);
  return { min, max };
}

function expandBounds(min: Vector, max: Vector, points: Float32Array): void {
  const { length } = points;
  for (let axis = 0; axis < 3; axis++) {
    let low = min[axis];
    let high = max[axis];
    for (let index = axis; index < length; index += 3) {
      const value = points[index];
      if (value < low) low = value;
      if (value > high) high = value;
    }
    min[axis] = low;
    max[axis] = high;
  }
}
