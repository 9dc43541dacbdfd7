import type { LogLine } from './messages.ts';

const LEVELS = ['log', 'info', 'debug', 'table', 'warn', 'error'] as const;
const MAX_BATCH_LINES = 100;
const MAX_ITEMS = 12;

/** What `read` gives, unless a getter, a proxy or another origin's window refuses. */
function attempt(read: () => string): string {
  try {
    return read();
  } catch {
    return '(unreadable)';
  }
}

/** A value as a line of text, cut short where it is deep or long. Never throws. */
export const inspect = (value: unknown, depth = 0): string => attempt(() => format(value, depth));

function format(value: unknown, depth: number): string {
  if (typeof value === 'string') return depth > 0 ? JSON.stringify(value) : value;
  if (typeof value === 'function') return `function ${value.name}`;
  if (typeof value !== 'object' || value === null) return String(value);
  if ([Error, Date, RegExp].some((kind) => value instanceof kind)) return String(value);

  const kind = value.constructor?.name ?? 'Object';
  // Reading an iterator would use it up.
  if (depth > 2 || (Symbol.iterator in value && 'next' in value)) return kind;
  const isList = Symbol.iterator in value && !('isVector3' in value);
  const items: string[] = [];
  for (const item of isList ? (value as Iterable<unknown>) : Object.keys(value)) {
    if (items.length === MAX_ITEMS) {
      items.push('…');
      break;
    }
    if (isList) items.push(inspect(item, depth + 1));
    else items.push(`${item}: ${attempt(() => format(Reflect.get(value, `${item}`), depth + 1))}`);
  }
  const name = kind === 'Object' || kind === 'Array' ? '' : `${kind} `;
  return name + (isList ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`);
}

/**
 * Sends what is logged in batches, so that logging in a loop cannot flood the page.
 * Returns a function that sends the present batch at once.
 */
export function captureConsole(send: (lines: LogLine[]) => void): () => void {
  let lines: LogLine[] = [];
  let count = 0;
  const flush = (): void => {
    if (count === 0) return;
    const dropped = count - lines.length;
    send(dropped ? [...lines, { level: 'warn', text: `… and ${dropped} more lines` }] : lines);
    lines = [];
    count = 0;
  };
  for (const level of LEVELS) {
    const original = console[level];
    console[level] = (...values: unknown[]): void => {
      if (count === 0) setTimeout(flush, 100);
      if (++count > MAX_BATCH_LINES) return;
      lines.push({ level, text: values.map((value) => inspect(value)).join(' ') });
      original(...values);
    };
  }
  addEventListener('securitypolicyviolation', ({ blockedURI }) => {
    console.error(`The sandbox blocked ${blockedURI}: a fork cannot load anything.`);
  });
  return flush;
}
