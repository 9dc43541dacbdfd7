import { notFinite } from './errors.ts';
import { Matcher } from './matcher.ts';
import type { Production } from './program.ts';
import { costOf, rehearse } from './rehearse.ts';
import { enlarge, roomIn, type Run, spend } from './run.ts';
import type { Word } from './word.ts';

/**
 * Any mix of context, chance and parameters: one generation from the last, in a single pass.
 * `spare` is the word before last, and `goingOn` says that another step is sure to follow.
 */
export function step(word: Word, run: Run, spare: Word, goingOn: boolean): Word {
  const { program, limits } = run;
  const { productions, arity, cost } = program;
  const { codes: oldCodes, values: oldValues } = word;
  const work = costOf(oldCodes, cost);
  spend(run, work);
  const matcher = new Matcher(run, word);

  const growth = oldCodes.length / (spare.codes.length || Infinity);
  const looksDoomed =
    growth * oldCodes.length > limits.modules ||
    growth * oldValues.length > limits.parameters ||
    (goingOn && run.work + growth * work > limits.work);
  // A rehearsal would use up the throws of the dice.
  if (looksDoomed && !program.choosesByChance) rehearse(word, matcher, run, goingOn);

  let codes = roomIn(spare.codes, limits.modules);
  let values = new Float64Array(spare.values.buffer);
  // Moving to a larger buffer now saves filling the small one and copying it.
  const expected = Math.min(Math.ceil(growth * oldValues.length), limits.parameters);
  if (expected > values.length)
    values = enlarge(values.subarray(0, 0), expected, 'parameters', run);
  // Most modules have neither rules nor parameters, and are only copied.
  const isInert = Uint8Array.from(arity, (count, code) => +!(count || productions[code].length));
  let length = 0;
  let valueCount = 0;

  for (let index = 0, offset = 0; index < oldCodes.length; index++) {
    const code = oldCodes[index];
    if (isInert[code] && length < codes.length) {
      codes[length++] = code;
      continue;
    }
    const production = productions[code].length ? matcher.choose(index, offset) : undefined;
    const newCodes = production ? production.codes.length : 1;
    const newValues = production ? production.values.length : arity[code];
    if (length + newCodes > codes.length) codes = enlarge(codes, length + newCodes, 'modules', run);
    if (valueCount + newValues > values.length) {
      values = enlarge(values, valueCount + newValues, 'parameters', run);
    }
    if (production) {
      for (let item = 0; item < newCodes; item++) codes[length++] = production.codes[item];
      if (newValues) matcher.bind(production, index, offset);
      for (let item = 0; item < newValues; item++) {
        const value = production.values[item](matcher.bound);
        if (!Number.isFinite(value)) throw blame(production, item);
        values[valueCount++] = value;
      }
    } else {
      codes[length++] = code;
      for (let item = 0; item < newValues; item++) values[valueCount++] = oldValues[offset + item];
    }
    offset += arity[code];
  }
  return { ...word, codes: codes.subarray(0, length), values: values.subarray(0, valueCount) };
}

function blame({ rule }: Production, item: number): Error {
  const owners = rule.successor.flatMap(({ name, values }) => values.map(() => name));
  return notFinite(owners[item], rule);
}
