// How long the costliest kinds of grammar take to be refused. None can be foreseen by counting.
import { derive, LimitError, parseGrammar } from '../../src/botany/lsystem/index.ts';
import type { BenchResult } from './measure.ts';

const TARGET_MS = 2000;

const GRAMMARS = {
  chance: 'F\nF -> F (0.9)\nF -> FF (0.1)',
  nesting: 'A\nA -> [A] (0.5)\nA -> F[+A] (0.5)',
  context: 'A\nA -> BA\nB < B > B -> B\nB -> CB',
  'long-context': 'FF\nFF < F > F -> FF\nF -> FF',
  condition: 'A(1,1)\nA(x,y) : x > 0 -> A(x*0.9,y+1)A(x,y)',
  'parametric-context': 'A(1)A(1)\nA(y) < A(x) > A(z) -> A(x+y)A(z)\nA(x) -> A(x)A(x)',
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
  Object.entries(GRAMMARS).map(([kind, text]) => {
    const ours = timeToRefuse(text);
    return {
      name: `lsystem-refusal-${kind}`,
      ours,
      baseline: TARGET_MS,
      unit: 'ms',
      ratio: TARGET_MS / ours,
    };
  });
