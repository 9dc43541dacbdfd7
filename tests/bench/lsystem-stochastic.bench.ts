import { compareWithLindenmayer } from './lindenmayer.ts';
import type { BenchResult } from './measure.ts';

/** Figure 1.27 of The Algorithmic Beauty of Plants. */
const successors = [
  { weight: 0.33, successor: 'F[+F]F[-F]F' },
  { weight: 0.33, successor: 'F[+F]F' },
  { weight: 0.34, successor: 'F[-F]F' },
];

function productionFunction() {
  const sample = Math.random();
  return sample < 0.33 ? 'F[+F]F[-F]F' : sample < 0.66 ? 'F[+F]F' : 'F[-F]F';
}

export default async (): Promise<BenchResult[]> => {
  const rules = successors.map(({ weight, successor }) => `F -(${weight})-> ${successor}`);
  const variants = [
    { productions: { F: { successors } } },
    { productions: { F: productionFunction } },
  ];
  const { ours, baseline } = compareWithLindenmayer('F', rules, variants, 9);
  return [{ name: 'lsystem-stochastic', ours, baseline, unit: 'ms', ratio: baseline / ours }];
};
