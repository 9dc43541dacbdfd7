import LSystem from 'lindenmayer';
import { seededRandom } from '../../src/plants/core/random.ts';
import { derive } from '../../src/plants/lsystem/derive/derive.ts';
import { parseGrammar } from '../../src/plants/lsystem/parse/parse.ts';
import { type Word, wordToString } from '../../src/plants/lsystem/word.ts';
import { type BenchResult, timeAlternately } from './measure.ts';

const SEED = 1;

/**
 * In a young process, glibc's malloc hands freed buffers back to the system at once, and on some
 * runs every new word then pays for page faults, which in a virtual machine cost more than the
 * rewriting. Once it has seen one large buffer freed, it keeps its memory, as in a long-lived one.
 */
const settleAllocator = () => new Uint8Array(2 ** 24).fill(1);

/** What is done with our word before the clock stops. */
type Finish = (word: Word) => unknown;

/**
 * Milliseconds from a parsed system to a finished word, for us and for lindenmayer. Its time is that
 * of the fastest of `variants`, which are ways to write its productions. Each must give our word.
 */
export function compareWithLindenmayer(
  axiom: string,
  rules: string[],
  variants: object[],
  steps: number,
  finish: Finish = (word) => word,
) {
  const grammar = parseGrammar([`axiom: ${axiom}`, ...rules].join('\n'));
  const ours = () => derive(grammar, { steps, seed: SEED });
  const theirs = variants.map((options) => {
    const system = new LSystem(options);
    return () => {
      // The same random numbers on both sides, so that both grow the same plant.
      Math.random = seededRandom(SEED);
      system.setAxiom(axiom);
      const word = system.iterate(steps);
      // V8 leaves joined strings as a tree until one is read.
      word.charCodeAt(word.length >> 1);
      return word;
    };
  });

  const { random } = Math;
  try {
    settleAllocator();
    const expected = wordToString(ours());
    if (theirs.some((variant) => variant() !== expected))
      throw new Error(`The words differ: ${rules}`);
    const [time, ...others] = timeAlternately([() => finish(ours()), ...theirs], 41, 40);
    return { ours: time, baseline: Math.min(...others) };
  } finally {
    Math.random = random;
  }
}

const CONTEXT_FREE = [
  { axiom: 'FF', productions: { F: 'FFF' }, steps: 10 },
  // Figures 1.24f and 1.24c of The Algorithmic Beauty of Plants.
  { axiom: 'X', productions: { X: 'F-[[X]+X]+F[+FX]-X', F: 'FF' }, steps: 9 },
  { axiom: 'F', productions: { F: 'FF-[-F+F+F]+[+F-F-F]' }, steps: 6 },
];

const geometricMean = (numbers: number[]) =>
  numbers.reduce((product, number) => product * number) ** (1 / numbers.length);

export function compareContextFree(name: string, finish?: Finish): BenchResult {
  const times = CONTEXT_FREE.map(({ axiom, productions, steps }) => {
    const rules = Object.entries(productions).map((rule) => rule.join(' -> '));
    return compareWithLindenmayer(axiom, rules, [{ productions }], steps, finish);
  });
  const ours = geometricMean(times.map((time) => time.ours));
  const baseline = geometricMean(times.map((time) => time.baseline));
  return { name, ours, baseline, unit: 'ms', ratio: baseline / ours };
}
