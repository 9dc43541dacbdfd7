import { derive } from '../../src/plants/lsystem/derive/derive.ts';
import { parseGrammar } from '../../src/plants/lsystem/parse/parse.ts';
import { compareWithLindenmayer } from './lindenmayer.ts';
import { type BenchResult, timeAlternately } from './measure.ts';

const RULES = ['b < a -> b', 'b -> a'];

const productionFunction = ({ index, currentAxiom }) =>
  currentAxiom[index - 1] === 'b' ? 'b' : 'a';

/** Nanoseconds a module for context on both sides, in a word that is `depth` branches deep. */
function timePerModule(depths: number[]): number[] {
  const plants = depths.map((depth) => {
    const axiom = `b${`${'a['.repeat(depth)}a${']a'.repeat(depth)}`.repeat(9000 / depth)}`;
    return parseGrammar([`axiom: ${axiom}`, 'b < a > a -> b', ...RULES].join('\n'));
  });
  const times = timeAlternately(plants.map((plant) => () => derive(plant, { steps: 50 })));
  return times.map((time, index) => (time * 1e6) / 50 / plants[index].axiom.length);
}

export default async (): Promise<BenchResult[]> => {
  const variants = [
    { productions: { 'b<a': 'b', b: 'a' } },
    {
      productions: { a: { leftCtx: 'b', successor: 'b' }, b: 'a' },
      branchSymbols: '',
      ignoredSymbols: '',
    },
    { productions: { a: productionFunction, b: 'a' } },
  ];
  const { ours, baseline } = compareWithLindenmayer(`b${'a'.repeat(4999)}`, RULES, variants, 50);
  // A search that crossed each branch would cost hundreds of times more in the deep word.
  const [deep, shallow] = timePerModule([9000, 9]);
  if (deep > 10 * shallow) {
    throw new Error(`Context look-up is not linear: ${deep} ns a module, against ${shallow}.`);
  }
  return [
    { name: 'lsystem-context-sensitive', ours, baseline, unit: 'ms', ratio: baseline / ours },
  ];
};
