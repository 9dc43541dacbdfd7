import { FormatError } from '../../../src/formats/errors.ts';
import { nameForText } from '../../../src/formats/grammar/dialect.ts';
import { type NamedSystem, readGrammars } from '../../../src/formats/grammar/index.ts';
import {
  type GrammarArrays,
  grammarArrays,
  type GrammarArraysOptions,
} from '../../../src/plants/lsystem/geometry/arrays.ts';
import {
  derive,
  drawSkeleton,
  GrammarError,
  LSystemError,
  type Progress,
  type Warning,
} from '../../../src/plants/lsystem/index.ts';

export interface Order {
  text: string;
  /** A name from a collection. Without it, or if there is no such name, the first system grows. */
  system?: string;
  /** Below 0, the grammar's own number. */
  steps?: number;
  seed?: number;
  /** A plant of very many segments gets three `sides`, whatever is asked. */
  tubes?: GrammarArraysOptions;
  /** The least radius of a twig, as a share of the plant's height. */
  finest?: number;
}

/** What is said while an order is under way. */
export type News =
  | { kind: 'systems'; names: string[]; chosen: string }
  | { kind: 'steps'; steps: number }
  | ({ kind: 'progress' } & Progress);

export type Outcome =
  | {
      kind: 'grown';
      arrays: GrammarArrays;
      modules: number;
      segments: number;
      polygons: number;
      warnings: Warning[];
    }
  | { kind: 'refused'; message: string; line?: number; column?: number }
  | { kind: 'cancelled' };

/** Past this a phone's graphics card would struggle. */
export const MOST_SEGMENTS = 200_000;

/** Pasted text has no file name to give its dialect away, so cpfg's is known by its keywords. */
export function readPasted(text: string): NamedSystem[] {
  return readGrammars(text, nameForText(text));
}

/** From text to arrays. A fault in the text is an outcome; only a bug throws. */
export function growGrammar(order: Order, tell: (news: News) => void): Outcome {
  try {
    const systems = readPasted(order.text);
    const system = systems.find(({ name }) => name === order.system) ?? systems[0];
    tell({ kind: 'systems', names: systems.map(({ name }) => name), chosen: system.name });
    const grammar = system.read();
    const { steps: asked = -1, seed } = order;
    const steps = asked < 0 ? grammar.steps : asked;
    tell({ kind: 'steps', steps });

    const onProgress = (progress: Progress): void => tell({ kind: 'progress', ...progress });
    const word = derive(grammar, { steps, seed, onProgress });
    const skeleton = drawSkeleton(word, grammar, MOST_SEGMENTS);
    const [segments, polygons] = [skeleton.segments.count, skeleton.polygons.count];
    if (segments + polygons === 0) {
      return {
        kind: 'refused',
        message: `Generation ${steps} draws nothing. The turtle draws with F, or between { and }.`,
      };
    }
    const { min, max } = skeleton.bounds;
    const arrays = grammarArrays(skeleton, {
      minRadius: order.finest && order.finest * (max[1] - min[1]),
      ...order.tubes,
      ...(segments > 20_000 && { sides: 3 }),
    });
    const { warnings } = grammar;
    return { kind: 'grown', arrays, modules: word.codes.length, segments, polygons, warnings };
  } catch (error) {
    if (!(error instanceof LSystemError || error instanceof FormatError)) throw error;
    const fault = error.cause instanceof GrammarError ? error.cause : error;
    const { line, column } = fault as Partial<GrammarError>;
    return { kind: 'refused', message: fault.message, line, column };
  }
}
