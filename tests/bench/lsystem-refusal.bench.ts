// How long runaway grammars take to be refused, where their length cannot be predicted.
import { derive } from '../../src/plants/lsystem/derive/derive.ts';
import { LimitError } from '../../src/plants/lsystem/errors.ts';
import { parseGrammar } from '../../src/plants/lsystem/parse/parse.ts';
import type { BenchResult } from './measure.ts';

/** The aim for a typical grammar. A costly one takes longer, and its ratio shows by how much. */
const TARGET_MS = 5000;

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

/** These take over a hundred generations. */
const SLOW = {
  chance: 'F\nF -> F (0.9)\nF -> FF (0.1)',
  'rare-chance': 'F\nF -> F (0.99)\nF -> FF (0.01)',
  context: 'A\nA -> BA\nB < B > B -> B\nB -> CB',
  signal: 'SA\n#ignore +-\nA -> F[+F]F[-FF]A\nS < F -> S\nS -> F',
  stem: 'A(1)\nA(x) : x > 0 -> F(x)F(x)F(x)F(x)A(x+1)',
  'alternative-conditions': 'A(1)\nA(x) : x < 5 -> A(x+1) (0.9)\nA(x) : x > 2 -> A(0)A(1) (0.1)',
  'chance-in-branches': 'FF\n#ignore +-\nF < F -> F (0.95)\nF < F -> F[+F]F (0.05)',
  diffusion: `A(1)
    #ignore +-
    A(x) -> I(x)[+B(1)][-B(2)]A(x+1)
    I(a) < B(x) : x < 9 -> I(a)B(x+1)
    I(a) < I(b) > I(c) -> I((a+b+c)/3)`,
};

/** Each unit of their work is slow: a power, or a long search for context. */
const COSTLY = {
  'costly-powers': 'B(0.3)\nB(x) -> A(x)A(0.7)A(0.41)B(x)\nA(x) : x^1.7^x^1.3^x^0.9 != 77 -> A(x)',
  'costly-context': 'A\n#ignore +\nA -> F+F+F+F+A\nFFFFFFFF < F > FFFFFFFF -> F',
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
  Object.entries({ ...DOUBLING, ...NESTING, ...SLOW, ...COSTLY }).map(([kind, text]) => {
    const ours = timeToRefuse(text);
    return {
      name: `lsystem-refusal-${kind}`,
      ours,
      baseline: TARGET_MS,
      unit: 'ms',
      ratio: TARGET_MS / ours,
    };
  });
