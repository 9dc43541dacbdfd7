import { race } from './lindenmayer.ts';
import type { BenchResult } from './measure.ts';

const CASES = [
  { axiom: 'FF', productions: { F: 'FFF' }, steps: 10 },
  // Figures 1.24f and 1.24c of The Algorithmic Beauty of Plants.
  { axiom: 'X', productions: { X: 'F-[[X]+X]+F[+FX]-X', F: 'FF' }, steps: 9 },
  { axiom: 'F', productions: { F: 'FF-[-F+F+F]+[+F-F-F]' }, steps: 6 },
];

const geometricMean = (numbers: number[]) =>
  numbers.reduce((product, number) => product * number) ** (1 / numbers.length);

export default async (): Promise<BenchResult[]> => {
  const times = CASES.map(({ axiom, productions, steps }) => {
    const rules = Object.entries(productions).map((rule) => rule.join(' -> '));
    return race(axiom, rules, [{ productions }], steps);
  });
  const ours = geometricMean(times.map((time) => time.ours));
  const baseline = geometricMean(times.map((time) => time.baseline));
  return [{ name: 'lsystem-context-free', ours, baseline, unit: 'ms', ratio: baseline / ours }];
};
