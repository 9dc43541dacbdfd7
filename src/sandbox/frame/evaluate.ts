import * as three from 'three';
import * as stage from '../../stage';
import type { Figure } from '../../stage/figure.ts';
import { ShaderError } from '../../stage/rendering/renderer.ts';
import { loadModules, type Modules } from '../compile/modules.ts';
import type { Bundle, CompiledFork } from '../compile/program.ts';
import { ForkError } from '../errors.ts';
import { isRecord } from '../fork/fork.ts';
import { STAGE } from '../fork/paths.ts';
import { locateInShader, locateInStack, positionInBundle } from './locate.ts';
import type { Watchdog } from './watchdog.ts';

type Define = (watch: Watchdog['watch']) => Modules;

const asModule = (exports: object): object => ({ ...exports, __esModule: true });
const provided: Record<string, object> = { three: asModule(three), [STAGE]: asModule(stage) };

/** One program as it runs: its script, its workers, and the mapping of its errors to lines. */
export class Evaluation {
  private readonly program: CompiledFork;
  private readonly lifetime = new AbortController();
  private readonly url: string;

  constructor(program: CompiledFork) {
    this.program = program;
    this.url = this.scriptUrl(`document.currentScript.define=(__watch)=>({${program.code}})`);
  }

  async figure(watchdog: Watchdog): Promise<Figure> {
    const script: HTMLScriptElement & { define?: Define } = document.createElement('script');
    await new Promise((resolve) => {
      Object.assign(script, { src: this.url, onload: resolve, onerror: resolve });
      document.head.append(script);
    });
    script.remove();
    if (!script.define) throw new ForkError('This browser could not read the code.');

    const { entry, workers } = this.program;
    const load = loadModules(
      script.define((file, sites) => watchdog.watch(file, sites)),
      (id) => provided[id] ?? asModule({ default: this.workerClass(workers[id]) }),
    );
    const { default: figure } = load(entry) as { default?: unknown };
    if (isRecord(figure) && isRecord(figure.params) && figure.create && figure.describe) {
      return figure as unknown as Figure;
    }
    const wanted = 'export default defineFigure({ title, params, describe, create })';
    throw new ForkError(`This file must ${wanted}.`, { file: entry, line: 1 });
  }

  toForkError(error: unknown): ForkError {
    if (error instanceof ForkError) return error;
    if (error instanceof ShaderError) return locateInShader(error.message, this.program.shaders);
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
