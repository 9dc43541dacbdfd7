// How long the costliest kinds of grammar take to be refused. None can be foreseen by counting.
import { derive, LimitError, parseGrammar } from '../../src/plants/lsystem/index.ts';
import type { BenchResult } from './measure.ts';

const TARGET_MS = 2000;

const DOUBLING = {
  'long-context': 'FF\nFF < F > F -> FF\nF -> FF',
  condition: 'A(1,1)\nA(x,y) : x > 0 -> A(x*0.9,y+1)A(x,y)',
  'parametric-context': 'A(1)A(1)\nA(y) < A(x) > A(z) -> A(x+y)A(z)\nA(x) -> A(x)A(x)',
  'chance-in-context': 'FFF\nF < F > F -> F[+F]F (0.5)\nF < F > F -> FF (0.5)',
  powers: 'A(1)\nA(x) : x > -2 -> A(sin(x)^2)A(cos(x)^0.3)',
};

const NESTING = {
  nesting: 'A\nA -> [A] (0.5)\nA -> F[+A] (0.5)',
  'parametric-nesting': 'A(1)\nA(x) : x > 0 -> F(x)[+(20)A(x+1)]',
};

/** These take over a hundred generations, and meet the limit on operations first. */
const SLOW = {
  chance: 'F\nF -> F (0.9)\nF -> FF (0.1)',
  'rare-chance': 'F\nF -> F (0.99)\nF -> FF (0.01)',
  context: 'A\nA -> BA\nB < B > B -> B\nB -> CB',
  signal: 'SA\n#ignore +-\nA -> F[+F]F[-FF]A\nS < F -> S\nS -> F',
  stem: 'A(1)\nA(x) : x > 0 -> F(x)F(x)F(x)F(x)A(x+1)',
  'rival-conditions': 'A(1)\nA(x) : x < 5 -> A(x+1) (0.9)\nA(x) : x > 2 -> A(0)A(1) (0.1)',
  'chance-in-branches': 'FF\n#ignore +-\nF < F -> F (0.95)\nF < F -> F[+F]F (0.05)',
  diffusion: `A(1)
    #ignore +-
    A(x) -> I(x)[+B(1)][-B(2)]A(x+1)
    I(a) < B(x) : x < 9 -> I(a)B(x+1)
    I(a) < I(b) > I(c) -> I((a+b+c)/3)`,
};

const repeat = (count: number, item: (index: number) => string, gap: string): string =>
  Array.from({ length: count }, (_, index) => item(index)).join(gap);

/** A slowly growing word, each of whose modules works out a term eight times a step. */
const eightOf = (term: string): string => `B(0.3)
  B(x) -> A(x)A(0.7)A(0.41)B(x)
  A(x) : ${repeat(8, () => term, '+')} != 77 -> A(x)`;

/** Each pair of neighbours gives a third letter, so the word seldom repeats itself. */
function chaos(letters: string): string {
  const count = letters.length;
  const rule = (pair: number): string => {
    const [left, own] = [pair % count, Math.floor(pair / count)];
    return `${letters[left]} < ${letters[own]} -> ${letters[(3 * left + own + 1) % count]}`;
  };
  return `ABZ\nZ -> A[C[B]D]EZ\n${repeat(count * count, rule, '\n')}`;
}

/** Each spends nearly all its time on one thing, and so tests that thing's price in cost.ts. */
const ONE_SIDED = {
  sums: eightOf('x*1.1'),
  remainders: eightOf('x%0.03'),
  sines: eightOf('sin(x)'),
  logarithms: eightOf('log(x)'),
  'odd-powers': eightOf('x^1.7'),
  'huge-angles': eightOf('sin(x*1e300)'),
  'huge-quotients': eightOf('(x*1e300)%1e-300'),
  'random-conditions':
    'A\nA : random() < 0.05 -> AA\nA : random() < 0.5 -> B\nB : random() < 0.5 -> A',
  'many-rules': `B(1)\nB(x) -> A(x)B(x+1)\n${repeat(30, (n) => `A(x) : x == -${n + 1} -> C`, '\n')}`,
  'many-parameters': `B(1)\nB(x) : x > 0 -> A(${repeat(90, () => 'x', ',')})B(x+1)`,
  interruptions: 'A(1)\nA(x) : x > 0 -> F(x)B(x)+(3)[A(x+1)]\nB(x) : x > 0 -> B(x+1)',
  'far-context': 'A\n#ignore +\nA -> F+F+F+F+A\nFFFFFFFF < F > FFFFFFFF -> F',
  'branch-in-context': `A(1)
    #ignore +-
    A(x) -> F(x)[+G(x)]F(x)[-G(x)]A(x+1)
    F(a) < F(x) > [G(y)]F(z) -> F(y)`,
  chaos: chaos('ABCDEFGHIJK'),
  brackets: 'GA\nA -> FFA\nG < F -> [[F]]',
  'long-leap': 'F\nF -> F (0.972)\nF -> FF (0.028)',
};

function timeToRefuse(text: string): number {
  const start = process.cpuUsage();
  try {
    derive(parseGrammar(`axiom: ${text}`), { steps: 1e6 });
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  }
  throw new Error(`This was not refused: ${text}`);
}

export default async (): Promise<BenchResult[]> =>
  Object.entries({ ...DOUBLING, ...NESTING, ...SLOW, ...ONE_SIDED }).map(([kind, text]) => {
    const ours = timeToRefuse(text);
    return {
      name: `lsystem-refusal-${kind}`,
      ours,
      baseline: TARGET_MS,
      unit: 'ms',
      ratio: TARGET_MS / ours,
    };
  });
