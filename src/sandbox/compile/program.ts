import { nextTask } from '../../stage/dom.ts';
import type { Fork } from '../fork/fork.ts';
import { STAGE } from '../fork/paths.ts';
import type { Library } from '../library.ts';
import { moduleText, startText } from './modules.ts';
import { resolveImport } from './resolve.ts';
import { transpile } from './transpile.ts';

export interface Script {
  code: string;
  /** The lines of `code` that each of the reader's files takes up. */
  spans: { file: string; first: number; last: number }[];
}

/** A fork, ready for a frame to run. */
export interface Program extends Script {
  entry: string;
  /** Whole scripts, by the id they are imported under. */
  workers: Record<string, Script>;
  /** GLSL files. A driver's log calls the first one source 1. */
  shaders: string[];
}

export interface Toolkit extends Library {
  loadPackage(specifier: string): Promise<string>;
}

/** Compiling pauses this often, so that the page answers and its frame can start meanwhile. */
const PAUSE_EVERY_MS = 20;

const countLines = (text: string): number => text.split(/\r\n|[\n\r\u2028\u2029]/).length - 1;

/** Joins a fork's files into one script. Throws a Problem at a bad import or bad syntax. */
export async function compile(fork: Fork, toolkit: Toolkit, guarded: boolean): Promise<Program> {
  const { files, entry } = fork;
  const shaders = Object.keys(files).filter((path) => path.endsWith('.glsl'));
  const workerIds = new Set<string>();
  let pausedAt = performance.now();

  const rawModule = (file: string): string => {
    // However shaders are joined and patched, these marks keep each line's own file and number.
    const source = shaders.indexOf(file) + 1;
    const text = source ? `\n#line 1 ${source}\n${files[file]}\n#line 1 0\n` : files[file];
    return `exports.__esModule=true;exports.default=${JSON.stringify(text)}`;
  };

  async function link(root: string, inWorker: boolean): Promise<Script> {
    const script: Script = { code: '', spans: [] };
    const ids = new Set([root]);
    const packages: string[] = [];
    let line = 1;
    for (const id of ids) {
      if (performance.now() - pausedAt > PAUSE_EVERY_MS) {
        await nextTask();
        pausedAt = performance.now();
      }
      let text = '';
      if (id.endsWith('?worker')) workerIds.add(id);
      else if (id.endsWith('?raw')) text = moduleText(id, rawModule(id.split('?')[0]));
      else if (Object.hasOwn(files, id)) {
        const module = transpile(id, files[id]);
        const imports = module.imports.map(({ specifier, line }) => {
          return [specifier, resolveImport(specifier, { file: id, line }, files, toolkit)];
        });
        for (const [, imported] of imports) ids.add(imported);
        const code = guarded && !inWorker ? module.guarded : module.code;
        text = moduleText(id, code, Object.fromEntries(imports));
        script.spans.push({ file: id, first: line, last: line + countLines(code) });
      } else if (id !== STAGE && (inWorker || id !== 'three')) {
        packages.push(id);
        if (id.startsWith('three/')) ids.add('three');
      }
      script.code += text;
      line += countLines(text);
    }
    const texts = packages.map(async (id) => moduleText(id, await toolkit.loadPackage(id)));
    script.code += (await Promise.all(texts)).join('');
    return script;
  }

  const main = await link(entry, false);
  const workers: Program['workers'] = {};
  for (const id of workerIds) {
    const [file] = id.split('?');
    const { code, spans } = await link(file, true);
    workers[id] = { code: startText(code, file), spans };
  }
  return { ...main, entry, workers, shaders };
}
