// Exact edits from one text to another, counted in UTF-16 code units.
import { type Change, diffLines, diffWordsWithSpace } from 'diff';

/** From where the last one ended: keep so many characters, drop so many, and insert a text. */
export type Splice = [keep: number, drop: number, insert: string];

/** In lines or words. A longer search is slow, and would save little. */
const MAX_EDIT_LENGTH = 400;
/** Keeping fewer characters than this between two splices costs more than it saves. */
const MIN_KEEP = 24;

export function diffText(before: string, after: string): Splice[] {
  const splices: Splice[] = [];
  let kept = '';
  for (const { value, added, removed } of changesBetween(before, after)) {
    if (!added && !removed) {
      kept += value;
      continue;
    }
    if (splices.length === 0 || kept.length >= MIN_KEEP) {
      splices.push([kept.length, 0, '']);
      kept = '';
    }
    const last = splices[splices.length - 1];
    last[1] += kept.length + (removed ? value.length : 0);
    last[2] += kept + (added ? value : '');
    kept = '';
  }
  return splices;
}

/** By words where the texts are close, or else by lines, or else as one replacement. */
function changesBetween(before: string, after: string): Omit<Change, 'count'>[] {
  const options = { maxEditLength: MAX_EDIT_LENGTH };
  return (
    diffWordsWithSpace(before, after, options) ??
    diffLines(before, after, options) ?? [
      { value: before, added: false, removed: true },
      { value: after, added: true, removed: false },
    ]
  );
}

export function applySplices(before: string, splices: Splice[]): string {
  let [after, at] = ['', 0];
  for (const [keep, drop, insert] of splices) {
    after += before.slice(at, at + keep) + insert;
    at += keep + drop;
  }
  return after + before.slice(at);
}

const isCount = (data: unknown): boolean => Number.isInteger(data) && Number(data) >= 0;

/** No count is negative, so splices never give more than the text and what they insert. */
export const isSplice = (data: unknown): data is Splice =>
  Array.isArray(data) && isCount(data[0]) && isCount(data[1]) && typeof data[2] === 'string';
