import type { Rng } from '../../core/random.ts';
import type { Options } from './options.ts';

/** A throw's top byte cuts the range of the rng into slices, and nearly all have one winner. */
const SLICES = 256;

/** Stands for a slice that two successors share. */
const SHARED = -1;

/** Chooses successors by looking them up, with no branch that the processor cannot guess. */
export class Lottery {
  private readonly options: Options;
  /** By letter and slice: a ticket, or SHARED. */
  private readonly tickets: Int32Array;
  /** By letter: whether it throws the rng. */
  private readonly throws: Uint8Array;

  constructor(options: Options) {
    const { more, total } = options;
    this.options = options;
    this.tickets = new Int32Array(more.length * SLICES);
    this.throws = Uint8Array.from(total, (range) => +(range > 0));
    more.forEach((count, code) => {
      if (count < 0) return;
      for (let slice = 0, low = this.ticketFor(code, 0); slice < SLICES; slice++) {
        const high = this.ticketFor(code, (slice + 1) / SLICES);
        this.tickets[code * SLICES + slice] = low === high ? low : SHARED;
        low = high;
      }
    });
  }

  /** Replaces each bud by the number of its successor, and counts the modules and buds they hold. */
  draw(picks: Uint8Array, rng: Rng): [modules: number, buds: number] {
    const { tickets, throws } = this;
    let modules = 0;
    let buds = 0;
    for (let index = 0, length = picks.length | 0; index < length; index++) {
      const code = picks[index];
      const bits = throws[code] ? rng.nextUint32() | 0 : 0;
      let ticket = tickets[(code << 8) | (bits >>> 24)];
      if (ticket === SHARED) ticket = this.ticketFor(code, (bits >>> 0) / 2 ** 32);
      picks[index] = ticket;
      modules += (ticket >> 8) & 0x7ff;
      buds += ticket >> 19;
    }
    return [modules, buds];
  }

  /**
   * The winner in the low 8 bits, then its modules and its buds in 11 bits each.
   * No successor that `suitsChance` lets through is too long for that.
   */
  private ticketFor(code: number, roll: number): number {
    const { first, more, total, sums, sizes, budCounts } = this.options;
    const last = first[code] + more[code];
    let pick = first[code];
    while (pick < last && roll * total[code] >= sums[pick]) pick++;
    return pick | (sizes[pick] << 8) | (budCounts[pick] << 19);
  }
}
