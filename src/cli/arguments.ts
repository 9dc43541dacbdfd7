import { parseArgs } from 'node:util';
import { quote } from '../formats/errors.ts';
import { UsageError } from './errors.ts';

export const HELP = `Meristem: a web book on growing plants with code.

Usage
  meristem [--port N]           Serve the book on this machine, offline
  meristem grow FILE [options]  Grow a plant from guide curves or a grammar

FILE is guide curves if it ends in .glb, .gltf, .obj or .svg, and otherwise a
grammar: the book's notation, a Fractint .l collection or a cpfg-style .ls file.

Options for grow
  --system NAME  Which system of a collection (default: the first)
  --steps N      How many times to rewrite (default: as the grammar says)
  --seed N       Which of the random plants (default: 1)
  --out FILE     Write a .glb or .obj model, an .svg drawing, or the derived
                 string as .txt (default: write nothing, and only report)
  --json         Print the summary as JSON

Other options
  --port N       The port to serve on (default: PORT, or 4321; 0: any free one)
  -h, --help     Print this
  -v, --version  Print the version

Examples
  meristem grow logo.svg --out logo.glb
  meristem grow fractint.l --system Bush --steps 4 --out bush.svg`;

const OPTIONS = {
  system: { type: 'string' },
  steps: { type: 'string' },
  seed: { type: 'string' },
  out: { type: 'string' },
  json: { type: 'boolean' },
  port: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

type Values = Partial<Record<keyof typeof OPTIONS, string>>;

export interface GrowRequest {
  file: string;
  system?: string;
  steps?: number;
  seed?: number;
  out?: string;
  json: boolean;
}

export type Command =
  | { name: 'help' }
  | { name: 'version' }
  | { name: 'serve'; port: number }
  | ({ name: 'grow' } & GrowRequest);

export function parseCommand(args: string[]): Command {
  const { values, words } = readArguments(args);
  const [name, ...files] = words;
  if ('help' in values || name === 'help') return { name: 'help' };
  if ('version' in values) return { name: 'version' };

  if (name === undefined) {
    const stray = Object.keys(values).find((option) => option !== 'port');
    if (stray) throw new UsageError(`--${stray} belongs to "meristem grow FILE".`);
    const port =
      wholeNumber('--port', values.port, 65_535) ??
      wholeNumber('PORT', process.env.PORT || undefined, 65_535);
    return { name: 'serve', port: port ?? 4321 };
  }
  if (name !== 'grow') throw new UsageError(`There is no command ${quote(name)}.`);
  if ('port' in values) throw new UsageError('--port is for serving the book, not for grow.');
  if (files.length !== 1) throw new UsageError(`grow takes one file, not ${files.length}.`);
  return {
    name,
    file: files[0],
    system: values.system,
    steps: wholeNumber('--steps', values.steps),
    seed: wholeNumber('--seed', values.seed),
    out: values.out,
    json: 'json' in values,
  };
}

/** Node's strict mode would find the same faults, but words them for programmers. */
function readArguments(args: string[]): { values: Values; words: string[] } {
  const { tokens, positionals } = parseArgs({
    args,
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  const values: Values = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { rawName, value, inlineValue } = token;
    if (!Object.hasOwn(OPTIONS, token.name)) {
      throw new UsageError(`There is no option ${quote(rawName)}.`);
    }
    const name = token.name as keyof Values;
    if (OPTIONS[name].type === 'boolean') {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    } else if (!value || (!inlineValue && value.startsWith('--'))) {
      throw new UsageError(`${rawName} needs a value.`);
    }
    values[name] = value;
  }
  return { values, words: positionals };
}

function wholeNumber(name: string, text?: string, most = 2 ** 32 - 1): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
  throw new UsageError(`${name} must be a whole number from 0 to ${most}, not ${quote(text)}.`);
}
