import type { Rule } from '../grammar.ts';
import type { Assembler, Routine } from './bytecode.ts';
import { costOf } from './cost.ts';
import type { Production } from './program.ts';

/** What a production writes. Lengths are plain fields, which are quicker to read than an array's. */
export interface Outcome {
  rule: Rule;
  probability: number;
  codes: Uint8Array;
  size: number;
  firstCode: number;
  values: Routine;
  valueCount: number;
  /** How much more work its modules will be in the next step than the one that they replace. */
  addedWork: number;
  /** Whether it writes the module just as it was. */
  keeps: boolean;
}

/** `own` is the letter that is replaced, and the register of its first parameter. */
export function outcomeOf(
  { rule, probability, codes }: Production,
  own: { code: number; register: number },
  cost: Float64Array,
  assembler: Assembler,
): Outcome {
  const values = assembler.assemble(rule.successor.flatMap((module) => module.values));
  const isSameLetter = codes.length === 1 && codes[0] === own.code;
  return {
    rule,
    probability,
    codes,
    size: codes.length,
    firstCode: codes[0] ?? 0,
    values,
    valueCount: values.results.length,
    addedWork: costOf(codes, cost) - cost[own.code],
    keeps: isSameLetter && values.results.every((result, item) => result === own.register + item),
  };
}
