import { race } from './lindenmayer.ts';
import type { BenchResult } from './measure.ts';

/** Figure 1.27 of The Algorithmic Beauty of Plants. */
const successors = [
  { weight: 0.33, successor: 'F[+F]F[-F]F' },
  { weight: 0.33, successor: 'F[+F]F' },
  { weight: 0.34, successor: 'F[-F]F' },
];

function byHand() {
  const dart = Math.random();
  return dart < 0.33 ? 'F[+F]F[-F]F' : dart < 0.66 ? 'F[+F]F' : 'F[-F]F';
}

export default async (): Promise<BenchResult[]> => {
  const rules = successors.map(({ weight, successor }) => `F -(${weight})-> ${successor}`);
  const ways = [{ productions: { F: { successors } } }, { productions: { F: byHand } }];
  const { ours, baseline } = race('F', rules, ways, 9);
  return [{ name: 'lsystem-stochastic', ours, baseline, unit: 'ms', ratio: baseline / ours }];
};
