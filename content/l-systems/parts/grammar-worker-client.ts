import GrammarWorker from './grammar.worker.ts?worker';
import type { News, Order, Outcome } from './grow-grammar.ts';

/** Grows one grammar at a time, off the main thread. */
export class Nursery {
  private worker: Worker | undefined;
  private finish: ((outcome: Outcome) => void) | undefined;
  private waiting: Order | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  /** The worker ends when `signal` aborts. */
  constructor(signal: AbortSignal) {
    signal.addEventListener('abort', () => {
      this.waiting = undefined;
      this.stop({ kind: 'cancelled' });
    });
  }

  /** Cancels the order before, if it is still under way. */
  grow(order: Order, hear?: (news: News) => void): Promise<Outcome> {
    this.cancel();
    const worker = (this.worker ??= new GrammarWorker());
    worker.onerror = ({ message = 'it could not be loaded' }) =>
      this.stop({
        kind: 'refused',
        message: `The worker that grows the plant failed: ${message}.`,
      });
    worker.onmessage = ({ data }: MessageEvent<{ news: News } | { outcome: Outcome }>) => {
      if ('news' in data) hear?.(data.news);
      else this.settle(data.outcome);
    };
    worker.postMessage(order);
    return new Promise((resolve) => (this.finish = resolve));
  }

  /** For a stream of quick orders: lets the one under way finish, then skips to the latest. */
  growNext(order: Order): Promise<Outcome> {
    this.waiting = order;
    const outcome = this.queue.then(async (): Promise<Outcome> =>
      order === this.waiting ? this.grow(order) : { kind: 'cancelled' },
    );
    this.queue = outcome;
    return outcome;
  }

  cancel(): void {
    if (this.finish) this.stop({ kind: 'cancelled' });
  }

  /** A busy worker hears no messages, so the only way to stop it is to end it. */
  private stop(outcome: Outcome): void {
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    this.worker = undefined;
    this.settle(outcome);
  }

  private settle(outcome: Outcome): void {
    this.finish?.(outcome);
    this.finish = undefined;
  }
}
