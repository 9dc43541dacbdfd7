import { fetchOnce, sandboxRoot } from '../library.ts';
import type { TypeQuery, TypeService } from './service.ts';
import type { TypeRequest } from './worker.ts';

/** Types can be written that take for ever to check. */
const QUERY_TIMEOUT_MS = 60_000;

export type TypeClientState = 'idle' | 'loading' | 'ready' | 'failed';

/** The page's side of the language service's worker. */
export class TypeClient {
  /** `ready` once the first query, which parses all the declarations, has been answered. */
  state: TypeClientState = 'idle';
  private readonly onStateChange: () => void;
  private worker: Worker | undefined;
  private loaded: Promise<unknown> | undefined;
  /** The worker answers in the order in which it is asked. */
  private readonly pending: ((answer?: unknown) => void)[] = [];

  constructor(onStateChange: () => void) {
    this.onStateChange = onStateChange;
  }

  /** Loads the worker, unless it is loading or loaded. */
  start(): void {
    if (this.worker) return;
    const root = `${sandboxRoot()}types/`;
    const worker = (this.worker = new Worker(`${root}worker.js`));
    const fail = (): void => this.fail(worker);
    worker.onmessage = ({ data }) => this.pending.shift()?.(data);
    worker.onerror = (event) => {
      event.preventDefault();
      fail();
    };
    this.loaded = fetchOnce(`${root}declarations.json`)
      .then(async (blob) => this.post(worker, { declarations: await blob.text() }))
      .catch(fail);
    this.setState('loading');
  }

  /** Gives undefined if the worker has not been started, or fails. */
  async ask<Method extends keyof TypeService>(
    method: Method,
    query: TypeQuery,
  ): Promise<ReturnType<TypeService[Method]> | undefined> {
    const { worker } = this;
    if (!worker) return undefined;
    await this.loaded;
    const timer = setTimeout(() => this.fail(worker), QUERY_TIMEOUT_MS);
    const answer = await this.post(worker, { method, query });
    clearTimeout(timer);
    if (worker === this.worker && this.state === 'loading') this.setState('ready');
    return answer as ReturnType<TypeService[Method]> | undefined;
  }

  private async post(worker: Worker, request: TypeRequest): Promise<unknown> {
    if (worker !== this.worker) return undefined;
    worker.postMessage(request);
    return new Promise((resolve) => this.pending.push(resolve));
  }

  private fail(worker: Worker): void {
    if (worker !== this.worker) return;
    worker.terminate();
    this.worker = undefined;
    for (const resolve of this.pending.splice(0)) resolve();
    this.setState('failed');
  }

  private setState(state: TypeClientState): void {
    this.state = state;
    this.onStateChange();
  }
}
