import type { Production, Program } from './program.ts';

/** The fewest codes that `copyRun` writes, and so the room that it needs past the end of a word. */
export const BLOCK = 16;

/** Codes travel eight at a time as the bytes of a float. Below this, none can spell a NaN. */
export const MOST_LETTERS = 127;

/**
 * A context-free grammar's successors, numbered so that each letter's rivals are consecutive.
 * The last is the axiom. A bud is a letter that has rules.
 */
export interface Options {
  /** By letter: its first successor, how many more it has, and their total probability. */
  first: Int32Array;
  more: Int32Array;
  total: Float64Array;
  /** The one letter that has rules, or -1 if several do. */
  onlyBud: number;
  /** By successor: the running sum of probability, and how many modules and buds it has. */
  sums: Float64Array;
  sizes: Int32Array;
  budCounts: Int32Array;
  /** By successor: the runs that hold its buds, and the gaps around them. */
  buds: Int32Array;
  gaps: Int32Array[];
  /** By successor: its first four buds, as the bytes of one number. */
  fewBuds: Int32Array;
  /** `endings[slots[successor][bud] + pick]` is the run of that pick and the gap after that bud. */
  slots: Int32Array[];
  endings: Int32Array;
  /** Runs of codes. A run is known by its place in `runs`, which is also its place in `lengths`. */
  runs: Float64Array;
  lengths: Int32Array;
}

export function listOptions(axiom: Uint8Array, { productions }: Program): Options {
  const rivals = productions.map((list): Production[] =>
    list[0]?.probability ? list.filter((one) => one.probability) : list.slice(0, 1),
  );
  const first = new Int32Array(rivals.length);
  const total = new Float64Array(rivals.length);
  const sums: number[] = [];
  rivals.forEach((list, code) => {
    first[code] = sums.length;
    for (const { probability } of list) sums.push((total[code] += probability));
  });

  const bytes: number[] = [];
  const lengths: number[] = [];
  const addRun = (codes: Iterable<number>): number => {
    const start = bytes.length;
    for (const code of codes) bytes.push(code);
    lengths.push(bytes.length - start);
    while (bytes.length % 8 || bytes.length < start + BLOCK) bytes.push(0);
    while (lengths.length < bytes.length / 8) lengths.push(0);
    return start / 8;
  };
  const endings: number[] = [];
  const parts = [...rivals.flat().map(({ codes }) => codes), axiom].map((codes) => {
    const buds: number[] = [];
    const gaps: number[][] = [[]];
    for (const code of codes) {
      if (rivals[code].length) gaps[buds.push(code)] = [];
      else gaps[buds.length].push(code);
    }
    const slots = buds.map((code, bud) => {
      const choices = rivals[code].map((rival) => addRun([...rival.codes, ...gaps[bud + 1]]));
      return endings.push(...choices) - choices.length - first[code];
    });
    return {
      size: codes.length,
      slots: new Int32Array(slots),
      buds: addRun(buds),
      gaps: new Int32Array(gaps.map(addRun)),
    };
  });
  const budCodes = [...rivals.keys()].filter((code) => rivals[code].length);
  const view = new DataView(new Uint8Array(bytes).buffer);
  return {
    first,
    more: new Int32Array(rivals.map(({ length }) => length - 1)),
    total,
    onlyBud: budCodes.length === 1 ? budCodes[0] : -1,
    sums: new Float64Array(sums),
    budCounts: new Int32Array(parts.map(({ gaps }) => gaps.length - 1)),
    sizes: new Int32Array(parts.map(({ size }) => size)),
    slots: parts.map(({ slots }) => slots),
    endings: new Int32Array(endings),
    buds: new Int32Array(parts.map(({ buds }) => buds)),
    fewBuds: new Int32Array(parts.map(({ buds }) => view.getInt32(8 * buds, true))),
    gaps: parts.map(({ gaps }) => gaps),
    runs: new Float64Array(lengths.map((_, place) => view.getFloat64(place * 8, true))),
    lengths: new Int32Array(lengths),
  };
}

/**
 * Writes a run at `end` and returns the new end. Writing a whole block, whose excess the next run
 * overwrites, is quicker than a loop whose length the processor cannot guess.
 */
export function copyRun(
  runs: Float64Array,
  lengths: Int32Array,
  run: number,
  word: DataView,
  end: number,
): number {
  const length = lengths[run];
  word.setFloat64(end, runs[run], true);
  word.setFloat64(end + 8, runs[run + 1], true);
  if (length > BLOCK) copyRest(runs, run, length, word, end);
  return end + length;
}

function copyRest(
  runs: Float64Array,
  run: number,
  length: number,
  word: DataView,
  end: number,
): void {
  for (let at = BLOCK; at < length; at += 8) word.setFloat64(end + at, runs[run + (at >> 3)], true);
}
