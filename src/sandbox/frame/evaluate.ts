import * as three from 'three';
import * as stage from '../../stage';
import type { Figure } from '../../stage/figure.ts';
import { ShaderError } from '../../stage/rendering/renderer.ts';
import { loadModules, type Modules } from '../compile/modules.ts';
import type { Program, Script } from '../compile/program.ts';
import { isRecord } from '../fork/fork.ts';
import { STAGE } from '../fork/paths.ts';
import { Problem } from '../errors.ts';
import { locateInShader, locateInStack, placeInScript } from './locate.ts';
import type { Watchdog } from './watchdog.ts';

type Define = (watch: Watchdog['watch']) => Modules;

const asModule = (exports: object): object => ({ ...exports, __esModule: true });
const provided: Record<string, object> = { three: asModule(three), [STAGE]: asModule(stage) };

/** One program as it runs: its script, its workers, and the way from its errors to its lines. */
export class Evaluation {
  private readonly program: Program;
  private readonly life = new AbortController();
  private readonly url: string;

  constructor(program: Program) {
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
    if (!script.define) throw new Problem('This browser could not read the code.');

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
    throw new Problem(`This file must ${wanted}.`, { file: entry, line: 1 });
  }

  explain(error: unknown): Problem {
    if (error instanceof Problem) return error;
    if (error instanceof ShaderError) return locateInShader(error.message, this.program.shaders);
    return locateInStack(error, this.program, this.url);
  }

  dispose(): void {
    this.life.abort();
  }

  private scriptUrl(code: string): string {
    const url = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
    this.life.signal.addEventListener('abort', () => URL.revokeObjectURL(url));
    return url;
  }

  /** What Vite gives for `import X from './x.ts?worker'`. */
  private workerClass(script: Script): new () => Worker {
    const url = this.scriptUrl(script.code);
    const { signal } = this.life;
    return class extends Worker {
      constructor() {
        super(url);
        signal.addEventListener('abort', () => this.terminate());
        this.addEventListener('error', (event) => {
          event.preventDefault();
          const message = (event.message ?? 'A worker failed.').replace(/^Uncaught /, '');
          reportError(new Problem(message, placeInScript(script, event.lineno)));
        });
      }
    };
  }
}
