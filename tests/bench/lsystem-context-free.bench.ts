import { compareContextFree } from './lindenmayer.ts';
import type { BenchResult } from './measure.ts';

export default async (): Promise<BenchResult[]> => [compareContextFree('lsystem-context-free')];
