import { derive } from '../../../../src/plants/lsystem/derive/derive.ts';
import { parseGrammar } from '../../../../src/plants/lsystem/parse/parse.ts';
import { interpret } from '../../../../src/plants/lsystem/turtle/interpret.ts';

export function draw(axiom, more = '', limit?) {
  const grammar = parseGrammar(`axiom: ${axiom}\n${more}`);
  return interpret(derive(grammar), grammar, limit);
}

/** Rounded to four places, with no negative zero. */
export const rounded = (numbers) =>
  Array.from(numbers, (one: number) => Number(one.toFixed(4)) + 0);

export const tipOf = ({ segments }) => rounded(segments.ends.slice(-3));
