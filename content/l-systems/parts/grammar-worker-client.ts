import GrammarWorker from './grammar.worker.ts?worker';
import type { GrammarProgress, GrammarRequest, GrammarResult } from './grow-grammar.ts';

/** Grows one grammar at a time, off the main thread. */
export class GrammarWorkerClient {
  private worker: Worker | undefined;
  private finish: ((result: GrammarResult) => void) | undefined;
  private waiting: GrammarRequest | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  /** The worker ends when `signal` aborts. */
  constructor(signal: AbortSignal) {
    signal.addEventListener('abort', () => {
      this.waiting = undefined;
      this.stop({ kind: 'cancelled' });
    });
  }

  /** Cancels the request before, if it is still under way. */
  grow(
    request: GrammarRequest,
    onProgress?: (progress: GrammarProgress) => void,
  ): Promise<GrammarResult> {
    this.cancel();
    const worker = (this.worker ??= new GrammarWorker());
    worker.onerror = ({ message = 'it could not be loaded' }) =>
      this.stop({
        kind: 'refused',
        message: `The worker that grows the plant failed: ${message}.`,
      });
    worker.onmessage = ({
      data,
    }: MessageEvent<{ progress: GrammarProgress } | { result: GrammarResult }>) => {
      if ('progress' in data) onProgress?.(data.progress);
      else this.settle(data.result);
    };
    worker.postMessage(request);
    return new Promise((resolve) => (this.finish = resolve));
  }

  /** For a stream of quick requests: lets the one under way finish, then skips to the latest. */
  growNext(request: GrammarRequest): Promise<GrammarResult> {
    this.waiting = request;
    const result = this.queue.then(async (): Promise<GrammarResult> =>
      request === this.waiting ? this.grow(request) : { kind: 'cancelled' },
    );
    this.queue = result;
    return result;
  }

  cancel(): void {
    if (this.finish) this.stop({ kind: 'cancelled' });
  }

  /** A busy worker reads no messages, so the only way to stop it is to end it. */
  private stop(result: GrammarResult): void {
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    this.worker = undefined;
    this.settle(result);
  }

  private settle(result: GrammarResult): void {
    this.finish?.(result);
    this.finish = undefined;
  }
}
