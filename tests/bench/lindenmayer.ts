import LSystem from 'lindenmayer';
import { seededRandom } from '../../src/plants/core/random.ts';
import { derive, parseGrammar, spell } from '../../src/plants/lsystem/index.ts';
import { timeAlternately } from './measure.ts';

const SEED = 1;

/**
 * In a young process, glibc's malloc hands freed buffers back to the system at once, and on some
 * runs every new word then pays for page faults, which in a virtual machine cost more than the
 * rewriting. Once it has seen one large buffer freed, it keeps its memory, as in a long-lived one.
 */
const settleAllocator = () => new Uint8Array(2 ** 24).fill(1);

/**
 * Milliseconds from a system that is set up to a new, finished word: ours, and lindenmayer's with whichever of `ways` to
 * write its productions is fastest. Every way must first give exactly our word.
 */
export function race(axiom: string, rules: string[], ways: object[], steps: number) {
  const grammar = parseGrammar([`axiom: ${axiom}`, ...rules].join('\n'));
  const ours = () => derive(grammar, { steps, seed: SEED });
  const theirs = ways.map((options) => {
    const system = new LSystem(options);
    return () => {
      // The same dice on both sides, so that both grow the same plant.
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
    const expected = spell(ours());
    if (theirs.some((way) => way() !== expected)) throw new Error(`The words differ: ${rules}`);
    const [time, ...others] = timeAlternately([ours, ...theirs], 41, 40);
    return { ours: time, baseline: Math.min(...others) };
  } finally {
    Math.random = random;
  }
}
