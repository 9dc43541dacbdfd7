import { Rng } from '../../core/random.ts';
import { LimitError } from '../errors.ts';
import { PRICE } from './cost.ts';
import { Lottery } from './lottery.ts';
import { BLOCK, copyRun, listOptions, MOST_LETTERS, type Options } from './options.ts';
import type { Program } from './program.ts';
import { type Run, spend } from './run.ts';

// With chance but no context or parameters, most of a word never changes. So the lots are drawn
// first, generation by generation, for the buds alone: the letters that have rules. Then the last
// word is written once, depth first, by following those choices.

/** The most steps taken this way: each is a level of recursion. */
export const LONGEST_LEAP = 500;

export function suitsChance(axiom: Uint8Array, { productions, arity }: Program): boolean {
  const all = productions.flat();
  const size = all.reduce((sum, { codes }) => sum + codes.length + 1, 0);
  // A choice is stored in a byte, and the tables are quadratic.
  if (all.length > 255 || arity.length > MOST_LETTERS) return false;
  if ((size + axiom.length) * size > 200_000) return false;
  return arity.every((count) => !count) && !all.some((one) => one.inContext || one.hasCondition);
}

/** The buds that a generation's choices make. */
function budsOf(
  picks: Uint8Array,
  count: number,
  { runs, lengths, buds, budCounts, fewBuds, onlyBud }: Options,
  room: ArrayBufferLike = new ArrayBuffer(count + BLOCK),
): Uint8Array {
  if (onlyBud >= 0) return new Uint8Array(room, 0, count).fill(onlyBud);
  const view = new DataView(room);
  for (let index = 0, end = 0; index < picks.length; index++) {
    const pick = picks[index];
    const budCount = budCounts[pick];
    if (budCount <= 4) view.setInt32(end, fewBuds[pick], true);
    else copyRun(runs, lengths, buds[pick], view, end);
    end += budCount;
  }
  return new Uint8Array(view.buffer, 0, count);
}

/** Writes the successor `pick`, whose buds take the next choices of `generation`. */
function write(pick: number, generation: number, plan: Plan, end: number): number {
  const { history, used, view, options } = plan;
  const { runs, lengths, endings } = options;
  const gaps = options.gaps[pick];
  const picks = history[generation];
  const next = used[generation];
  used[generation] += gaps.length - 1;
  end = copyRun(runs, lengths, gaps[0], view, end);
  if (generation === history.length - 1) {
    const slots = options.slots[pick];
    for (let bud = 0; bud < slots.length; bud++) {
      end = copyRun(runs, lengths, endings[slots[bud] + picks[next + bud]], view, end);
    }
    return end;
  }
  for (let gap = 1; gap < gaps.length; gap++) {
    end = write(picks[next + gap - 1], generation + 1, plan, end);
    end = copyRun(runs, lengths, gaps[gap], view, end);
  }
  return end;
}

interface Plan {
  options: Options;
  /** The choices made in each generation, and how many of them have been written out. */
  history: Uint8Array[];
  used: Int32Array;
  view: DataView<ArrayBuffer>;
}

/** The choices of every generation, for a derivation that is known to be within the limits. */
function redraw(options: Options, lottery: Lottery, steps: number, rng: Rng): Uint8Array[] {
  const root = options.sizes.length - 1;
  let picks: Uint8Array = Uint8Array.of(root);
  let budCount = options.budCounts[root];
  return Array.from({ length: steps }, () => {
    picks = budsOf(picks, budCount, options);
    [, budCount] = lottery.draw(picks, rng);
    return picks;
  });
}

/** `goingOn` says that more steps will follow the leap. */
export function deriveByChance(
  axiom: Uint8Array,
  run: Run,
  steps: number,
  goingOn: boolean,
): Uint8Array<ArrayBuffer> {
  const { program, limits } = run;
  const options = listOptions(axiom, program);
  const root = options.sizes.length - 1;
  const lottery = new Lottery(options);
  const price = PRICE.bud + root * PRICE.lot + (options.onlyBud < 0 ? PRICE.listed : 0);
  let history: Uint8Array[] = [];
  const rooms: ArrayBuffer[] = [];
  let picks: Uint8Array = Uint8Array.of(root);
  let [length, budCount, drawn] = [axiom.length, options.budCounts[root], 0];
  while (run.generation < steps) {
    spend(run, budCount * price);
    // A word that grows slowly has a long history, which is wasted if the word is then refused.
    // So past a point two buffers take turns, and the history is drawn again if it is needed.
    const isKept = (drawn += budCount) <= limits.modules;
    const room = isKept
      ? undefined
      : (rooms[run.generation % 2] ??= new ArrayBuffer(limits.modules + BLOCK));
    picks = budsOf(picks, budCount, options, room);
    const [modules, buds] = lottery.draw(picks, program.rng);
    [length, budCount] = [length + modules - picks.length, buds];
    if (length > limits.modules) throw new LimitError('modules', limits, run.generation);
    if (isKept) history.push(picks);
    run.finish(length);
  }
  // A last word fits and is not paid for. One that is only a stage may yet end in a refusal.
  if (goingOn) spend(run, drawn * PRICE.leapt);
  if (history.length < steps) history = redraw(options, lottery, steps, new Rng(run.seed));
  const view = new DataView(new ArrayBuffer(length + BLOCK));
  write(root, 0, { options, history, used: new Int32Array(steps), view }, 0);
  return new Uint8Array(view.buffer, 0, length);
}
