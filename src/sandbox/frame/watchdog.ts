import type { Site } from '../compile/guards.ts';
import { Problem } from '../errors.ts';

/** How long code may run without once letting the browser draw. */
const LIMIT_MS = 2750;
/** Past the limit, the loop that has lasted longest gets this long to be caught and blamed. */
const GRACE_MS = 250;
/** One long wait, on a shader compiler or at a breakpoint, counts for no more than this. */
const LONGEST_GAP_MS = 700;
const LONGEST_STRIDE = 256;

export class Runaway extends Problem {}

export interface Guard {
  /** A loop is about to start. */
  enter(site: number): void;
  /** A loop goes round, or a function is called. */
  tick(site: number): void;
}

/** Times each unbroken stretch of a fork's code, and throws out of one that lasts too long. */
export class Watchdog {
  private readonly onRunaway: (runaway: Runaway) => void;
  private readonly now: () => number;
  private readonly breaks = new MessageChannel();
  /** Milliseconds of running so far, and their count when this stretch began. */
  private spent = 0;
  private stretchBegan: number | undefined;
  private lastSeen = 0;
  private runaway: Runaway | undefined;

  constructor(onRunaway: (runaway: Runaway) => void, now = (): number => performance.now()) {
    this.onRunaway = onRunaway;
    this.now = now;
    // A message arrives only once the browser has had its turn, which awaiting alone does not give.
    this.breaks.port1.onmessage = () => (this.stretchBegan = undefined);
  }

  watch(file: string, sites: Site[]): Guard {
    const entered = new Float64Array(sites.length);
    const checked = new Float64Array(sites.length);
    const stride = new Int32Array(sites.length);
    const countdown = new Int32Array(sites.length);

    // Reading the clock is slow, so a site that is passed quickly reads it seldom.
    const check = (site: number): void => {
      const stretch = this.measure();
      const quick = this.spent - checked[site] < 2;
      checked[site] = this.spent;
      stride[site] = quick ? Math.min(2 * stride[site] + 1, LONGEST_STRIDE) : 0;
      countdown[site] = stretch > LIMIT_MS ? 0 : stride[site];
      if (stretch <= LIMIT_MS) return;
      const [line, kind] = sites[site];
      const lasting = kind === 'loop' && this.spent - entered[site] > LIMIT_MS / 2;
      if (lasting || stretch > LIMIT_MS + GRACE_MS) this.stop(file, line, lasting);
    };

    return {
      enter: (site) => void (entered[site] = this.spent),
      tick: (site) => {
        // Once stopped, everything throws, so that no catch block can carry on.
        if (this.runaway) throw this.runaway;
        if (--countdown[site] < 0) check(site);
      },
    };
  }

  private measure(): number {
    const now = this.now();
    if (this.stretchBegan === undefined) {
      this.stretchBegan = this.spent;
      this.breaks.port2.postMessage(0);
    } else this.spent += Math.min(now - this.lastSeen, LONGEST_GAP_MS);
    this.lastSeen = now;
    return this.spent - this.stretchBegan;
  }

  private stop(file: string, line: number, loop: boolean): never {
    const message = loop
      ? 'This loop was stopped after 3 seconds. Does it ever end?'
      : 'This code was stopped after 3 seconds. Does it call itself without end?';
    this.runaway = new Runaway(message, { file, line });
    this.onRunaway(this.runaway);
    throw this.runaway;
  }
}
