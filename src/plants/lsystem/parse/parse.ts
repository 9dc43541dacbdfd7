import { formatCount, GrammarError } from '../errors.ts';
import { type Grammar, type GrammarWarning, hasContext } from '../grammar.ts';
import { GRAMMAR_LIMITS } from '../limits.ts';
import { alphabetOf } from '../word.ts';
import { checkRules } from './check.ts';
import { NAME } from './expression.ts';
import { parseRule, type RuleText, splitRule } from './rule.ts';
import { Scope, TOO_MANY_LETTERS } from './scope.ts';
import * as setting from './settings.ts';
import { type SourceSpan, statementsOf } from './source.ts';
import { parseNames, parseWord, withoutTrailingComment } from './word.ts';

const START = { line: 1, column: 1 };

/** Parts of cpfg's language that would otherwise be mistaken for something else. */
const UNSUPPORTED: [RegExp, string][] = [
  [/^(lsystem *:|endlsystem\b)/i, 'Sub-systems (lsystem: … endlsystem)'],
  [/^(?!view)(\{|[^{]*: *\{)[^}=]*=/i, 'Statement blocks in braces'],
  [/^(homomorphism|decomposition|interpretation)\b/i, 'Homomorphism and decomposition rules'],
  [/^#? *consider\b/i, 'Lists of symbols to consider'],
  [/^#(include|if)/i, 'Preprocessor directives other than #define and #ignore'],
  [/^# *define +\w+\(/i, 'Macros with arguments'],
];

const SECTIONS = {
  axiom: /^(axiom\b *[:=]?|(ω|omega|start) *[:=]|w *:(?!.*(>|→)))/i,
  ignore: /^(# *ignore\b *[:=]?|ignore *[:=])/i,
  words: /^words *[:=]/i,
  draw: /^draw *[:=]/i,
};

/** The lines of a grammar, sorted by kind. Names may be used before the line that gives them. */
interface Sections extends Record<keyof typeof SECTIONS, SourceSpan[]> {
  rules: RuleText[];
  settings: setting.Settings;
}

function sortLines(statements: SourceSpan[], scope: Scope): Sections {
  const parts: Sections = {
    ...{ axiom: [], ignore: [], words: [], draw: [], rules: [] },
    settings: new Map(),
  };
  const unrecognised: SourceSpan[] = [];
  for (const line of statements) {
    if (line.take(/^# *define\b/i)) {
      const name = line.take(NAME);
      if (!name) throw line.error('#define needs a name and a value.');
      line.take(/^=/);
      setting.define(name, /[[\]]/.test(line.text) ? line : setting.withoutComment(line), scope);
      continue;
    }
    if (/^#(?!ignore\b)[a-z]/.test(line.text)) {
      throw line.error(`Unknown directive ${line.quoted}. A comment has a space after its #.`);
    }
    const section = (Object.keys(SECTIONS) as (keyof typeof SECTIONS)[]).find((key) =>
      line.take(SECTIONS[key]),
    );
    const rule = section ? undefined : splitRule(line);
    if (section) parts[section].push(line);
    else if (rule) parts.rules.push(rule);
    else if (!setting.collectSettings(line, parts.settings, scope)) unrecognised.push(line);
  }
  // Captions in The Algorithmic Beauty of Plants give the axiom alone, above the rules.
  const isCaption = !parts.axiom.length && unrecognised[0]?.line < parts.rules[0]?.whole.line;
  if (isCaption) parts.axiom = unrecognised.splice(0, 1);
  if (unrecognised.length) {
    throw unrecognised[0].error(
      `${unrecognised[0].quoted} is not a setting, and has no arrow to be a rule.`,
    );
  }
  return parts;
}

/** A predecessor of several letters, such as `leaf` or `Fl`, makes those letters one symbol. */
function declareNames({ rules, words }: Sections, scope: Scope): void {
  for (const { predecessor } of rules) {
    const name = predecessor.text.split('(')[0].trim();
    if (name.length === 1 || NAME.exec(name)?.[0] === name) scope.declare(name, predecessor);
  }
  for (const span of words.map(setting.withoutComment)) {
    for (; span.text; span.take(/^,/)) {
      const word = span.take(NAME);
      if (!word) throw span.error(`A word is made of letters and digits, unlike ${span.quoted}.`);
      scope.declare(word, span);
    }
  }
}

/** Reads the notation of The Algorithmic Beauty of Plants. docs/grammars.md lists its forms. */
export function parseGrammar(text: string, dialect: 'book' | 'cpfg' = 'book'): Grammar {
  if (text.length > GRAMMAR_LIMITS.text) {
    throw new GrammarError(
      `A grammar may have ${formatCount(GRAMMAR_LIMITS.text)} characters.`,
      START,
    );
  }
  const statements = statementsOf(text);
  for (const line of statements) {
    const construct = UNSUPPORTED.find(([pattern]) => pattern.test(line.text))?.[1];
    if (construct) throw line.error(`${construct} are not supported.`);
  }
  const scope = new Scope(dialect);
  const parts = sortLines(statements, scope);
  const [axiom, second] = parts.axiom;
  if (!axiom) throw new GrammarError('There is no axiom. Add a line such as "axiom: F".', START);
  if (second) throw second.error(`There is already an axiom, on line ${axiom.line}.`);
  declareNames(parts, scope);

  const names = (lines: SourceSpan[]): string[] =>
    lines.flatMap((line) => parseNames(withoutTrailingComment(line, scope), scope));
  const grammar: Grammar = {
    dialect,
    ...setting.resolveSettings(parts.settings, scope),
    axiom: parseWord(withoutTrailingComment(axiom, scope), scope),
    rules: parts.rules.map((rule) => parseRule(rule, scope)),
    ignore: names(parts.ignore).filter((name) => name !== '[' && name !== ']'),
    draw: names(parts.draw).filter((name) => name !== ','),
    warnings: [],
  };
  if (!grammar.axiom.length) throw axiom.error('The axiom is empty.');
  const alphabet = alphabetOf(grammar);
  if (alphabet.length > GRAMMAR_LIMITS.letters) throw axiom.error(TOO_MANY_LETTERS);
  const turns = alphabet.some(({ name, arity }) => !arity && '+-&^\\/'.includes(name));
  if (turns && !parts.settings.has('angle')) {
    scope.warn('No angle is given, so turns are 90°. Add a line such as "angle: 25".', axiom);
  }
  grammar.rules.sort((a, b) => +hasContext(b) - +hasContext(a));
  grammar.warnings = uniqueWarnings([...scope.warnings, ...checkRules(grammar, alphabet)]);
  return grammar;
}

function uniqueWarnings(warnings: GrammarWarning[]): GrammarWarning[] {
  const seen = new Set<string>();
  return warnings
    .sort((a, b) => a.line - b.line)
    .filter(({ message }) => !seen.has(message) && seen.add(message));
}
