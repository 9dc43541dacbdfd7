import { derive, drawSkeleton, parseGrammar } from '../../../../src/plants/lsystem/index.ts';

export function draw(axiom, more = '', limit?) {
  const grammar = parseGrammar(`axiom: ${axiom}\n${more}`);
  return drawSkeleton(derive(grammar), grammar, limit);
}

/** Rounded to four places, with no negative zero. */
export const rounded = (numbers) =>
  Array.from(numbers, (one: number) => Number(one.toFixed(4)) + 0);

export const tipOf = ({ segments }) => rounded(segments.ends.slice(-3));
