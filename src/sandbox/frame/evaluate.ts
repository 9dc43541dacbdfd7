import * as three from 'three';
import { loadModules, type Modules } from '../compile/modules.ts';
import type { Bundle, CompiledFork } from '../compile/program.ts';
import { ForkError } from '../errors.ts';
import { locateInStack, positionInBundle } from './locate.ts';
import type { Watchdog } from './watchdog.ts';

type Define = (watch: Watchdog['watch']) => Modules;

const asModule = (exports: object): object => ({ ...exports, __esModule: true });

/** Calls `fail` with each error and rejection that the code does not catch. */
export function onUncaught(fail: (error: unknown) => void): void {
  addEventListener('error', ({ error, message }) => {
    // Browsers report a deferred resize this way, and nothing is wrong.
    if (!message.startsWith('ResizeObserver')) fail(error ?? message);
  });
  addEventListener('unhandledrejection', (event) => fail(event.reason));
}

/** One program as it runs: its script, its workers, and the mapping of its errors to lines. */
export class Evaluation {
  readonly program: CompiledFork;
  private readonly lifetime = new AbortController();
  private readonly url: string;

  constructor(program: CompiledFork) {
    this.program = program;
    this.url = this.scriptUrl(`document.currentScript.define=(__watch)=>({${program.code}})`);
  }

  /** Runs the entry, which can import three and `modules`, and gives its exports. */
  async run(
    watchdog: Watchdog,
    modules: Record<string, object> = {},
  ): Promise<Record<string, unknown>> {
    const script: HTMLScriptElement & { define?: Define } = document.createElement('script');
    await new Promise((resolve) => {
      Object.assign(script, { src: this.url, onload: resolve, onerror: resolve });
      document.head.append(script);
    });
    script.remove();
    if (!script.define) throw new ForkError('This browser could not read the code.');

    const { entry, workers } = this.program;
    const provided: Record<string, object> = { three, ...modules };
    const loaded: Record<string, object> = {};
    const load = loadModules(
      script.define((file, sites) => watchdog.watch(file, sites)),
      (id) => (loaded[id] ??= asModule(provided[id] ?? { default: this.workerClass(workers[id]) })),
    );
    return load(entry) as Record<string, unknown>;
  }

  toForkError(error: unknown): ForkError {
    if (error instanceof ForkError) return error;
    return locateInStack(error, this.program, this.url);
  }

  dispose(): void {
    this.lifetime.abort();
  }

  private scriptUrl(code: string): string {
    const url = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
    this.lifetime.signal.addEventListener('abort', () => URL.revokeObjectURL(url));
    return url;
  }

  /** What Vite gives for `import X from './x.ts?worker'`. */
  private workerClass(script: Bundle): new () => Worker {
    const url = this.scriptUrl(script.code);
    const { signal } = this.lifetime;
    return class extends Worker {
      constructor() {
        super(url);
        signal.addEventListener('abort', () => this.terminate());
        this.addEventListener('error', (event) => {
          event.preventDefault();
          const message = (event.message ?? 'A worker failed.').replace(/^Uncaught /, '');
          reportError(new ForkError(message, positionInBundle(script, event.lineno)));
        });
      }
    };
  }
}
