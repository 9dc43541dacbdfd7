import { wordToString } from '../../src/plants/lsystem/word.ts';
import { compareContextFree } from './lindenmayer.ts';
import type { BenchResult } from './measure.ts';

export default async (): Promise<BenchResult[]> => [
  compareContextFree('lsystem-text', wordToString),
];
