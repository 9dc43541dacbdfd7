import { derive } from '../../plants/lsystem/derive/derive.ts';
import { LimitError } from '../../plants/lsystem/errors.ts';
import type { Grammar, ModuleTemplate, Rule } from '../../plants/lsystem/grammar.ts';
import { Scope } from '../../plants/lsystem/parse/scope.ts';
import type { SourceSpan } from '../../plants/lsystem/parse/source.ts';
import { checkBrackets } from '../../plants/lsystem/parse/word.ts';
import { fractintArgument } from '../../plants/lsystem/turtle/commands.ts';
import type { FractintEntry } from './fractint-entries.ts';

const NUMBERED = /^[@\\/<>C](IQ|QI|I|Q)?[\d.]+/i;
const RESERVED = '+-<>[]|!@/\\C';

type Symbols = [ModuleTemplate, SourceSpan][];

/** Adds the symbols of `span` to `symbols`. Case does not matter, so all become capitals. */
function readSymbols(span: SourceSpan, scope: Scope, symbols: Symbols): void {
  while (span.text) {
    const at = span.slice();
    scope.count(at);
    const name = (span.take(NUMBERED) ?? span.take(/^./su) ?? '').toUpperCase();
    if (!/^[!-~]/.test(name) || name === '=') {
      throw at.error(`${at.slice(0, 1).quoted} cannot be a symbol in a Fractint system.`);
    }
    const isBad = name.length > 1 && !Number.isFinite(fractintArgument(name));
    if (isBad || (name[0] === '@' && !fractintArgument(name))) {
      throw at.error(`${name[0]} needs a number${name[0] === '@' ? ' above 0' : ''} after it.`);
    }
    if (/^[\\/<>C]$/.test(name)) scope.warn(`${name} has no number after it, so 0 is used.`, at);
    scope.declare(name, at);
    symbols.push([{ name, values: [] }, at]);
  }
}

function wordOf(symbols: Symbols): ModuleTemplate[] {
  checkBrackets(symbols, ['[]']);
  return symbols.map(([template]) => template);
}

/** A file gives no order, so this is the highest that is still quick to draw. */
function defaultOrder(grammar: Grammar): number {
  const steps = 20;
  try {
    derive(grammar, { steps, limits: { modules: 30_000 } });
    return steps;
  } catch (error) {
    if (error instanceof LimitError) return Math.max(1, error.fits);
    throw error;
  }
}

/** Reads one entry, after the "L-Systems" topic of Fractint 19.6's help. */
export function parseFractint({ name, header, statements, isClosed }: FractintEntry): Grammar {
  if (!isClosed) throw header.error(`The { of ${name} is never closed.`);
  const scope = new Scope('fractint');
  const axiom: Symbols = [];
  // Several rules for one symbol are not alternatives: they are joined.
  const successors = new Map<string, [SourceSpan, Symbols]>();
  let divisions: number | undefined;

  for (const statement of statements) {
    const span = statement.slice();
    if (span.take(/^angle(?![a-z]) *[=:]?/i)) {
      if (divisions) throw statement.error(`${name} already has an Angle.`);
      divisions = /^\d{1,6}$/.test(span.text) ? Number(span.text) : 0;
      if (divisions < 3) throw span.error('Angle divides the circle: a whole number, 3 or more.');
    } else if (span.take(/^axiom\b *[=:]?/i)) {
      if (axiom.length) throw statement.error(`${name} already has an Axiom.`);
      readSymbols(span, scope, axiom);
    } else {
      const symbol = span.take(/^[!-~] *=/)?.[0].toUpperCase();
      if (!symbol)
        throw span.error(`Expected Angle, Axiom or a rule like F=FF, not ${span.quoted}.`);
      if (RESERVED.includes(symbol)) throw statement.error(`${symbol} cannot be given a rule.`);
      const rule = successors.get(symbol) ?? [statement, []];
      successors.set(symbol, rule);
      readSymbols(span, scope, rule[1]);
    }
  }
  if (!axiom.length) throw header.error(`${name} has no Axiom.`);
  if (!divisions) throw header.error(`${name} has no Angle.`);

  const rules = [...successors].map(([symbol, [{ position }, symbols]]): Rule => ({
    ...{ ...position, left: [], right: [] },
    predecessor: { name: symbol, arity: 0 },
    successor: wordOf(symbols),
  }));
  const grammar: Grammar = {
    ...{ dialect: 'fractint', angle: 360 / divisions, step: 1, width: 0.2, draw: [] },
    ...{ axiom: wordOf(axiom), rules, ignore: [], steps: 0, warnings: scope.warnings },
  };
  return { ...grammar, steps: defaultOrder(grammar) };
}
