import type { Letter, Rule } from '../grammar.ts';
import { LIMITS } from '../limits.ts';
import { NAME, parseConstant, parseExpression } from './expression.ts';
import type { Scope } from './scope.ts';
import type { Span } from './span.ts';
import { checkBrackets, parseWord, readName, withoutRemark } from './word.ts';

/** A rule cut into its parts, none of them read yet. */
export interface RuleText {
  whole: Span;
  left?: Span;
  predecessor: Span;
  right?: Span;
  condition?: Span;
  probability?: Span;
  successor: Span;
}

const LABEL = /^(p_?|r|rule ?)\d+ *:/i;

function findArrow({ text }: Span): RegExpExecArray | null {
  const arrow = /(?:-\(([^()]{1,80})\))?(?:-{0,2}→|-{1,2}>|=>)/g;
  for (let found = arrow.exec(text); found; found = arrow.exec(text)) {
    // Where a symbol is still due, a dash is that symbol: `-(a) -> …`, `*<->* -> +`.
    const before = text.slice(0, found.index).trimEnd();
    if (before && !'<>'.includes(before[before.length - 1])) return found;
    arrow.lastIndex = found.index + 1;
  }
  return null;
}

function cut(span: Span, mark: string): [Span, Span?] {
  const index = span.find(mark);
  return index < 0 ? [span] : [span.slice(0, index), span.slice(index + 1)];
}

/** Cuts a line into the parts of a rule, if it has an arrow. */
export function splitRule(whole: Span): RuleText | undefined {
  const span = whole.slice();
  span.take(LABEL);
  const arrow = findArrow(span);
  if (!arrow) return undefined;
  let head = span.slice(0, arrow.index);
  let probability = arrow[1] ? span.slice(arrow.index + 2).slice(0, arrow[1].length) : undefined;
  // The book prints a probability over the arrow, and copying puts it just before.
  const raised = head.text.includes(':') ? null : / 0?\.\d+$/.exec(head.text);
  if (raised && !probability) {
    [head, probability] = [head.slice(0, raised.index), head.slice(raised.index)];
  }
  const [pattern, condition] = cut(head, ':');
  const [first, second] = cut(pattern, '<');
  const [predecessor, right] = cut(second ?? first, '>');
  const successor = span.slice(arrow.index + arrow[0].length);
  return { whole, left: second && first, predecessor, right, condition, probability, successor };
}

/** Reads modules such as `A(x,y)B`, adding the names of their parameters to the scope. */
function parsePattern(source: Span, scope: Scope): [Letter, Span][] {
  const span = source.slice();
  const letters: [Letter, Span][] = [];
  while (span.text) {
    const at = span.slice();
    const letter = { name: readName(span, scope), arity: 0 };
    letters.push([letter, at]);
    if (!span.take(/^\(/)) continue;
    do {
      const place = span.slice();
      const formal = span.take(NAME);
      if (!formal) throw place.error('Left of the arrow, a parameter must be a name, as in A(x).');
      if (scope.formals.includes(formal)) throw place.error(`"${formal}" names two parameters.`);
      if (scope.formals.push(formal) > LIMITS.formals) {
        throw place.error(`A rule may name ${LIMITS.formals} parameters.`);
      }
      letter.arity++;
    } while (span.take(/^,/));
    if (!span.take(/^\)/)) throw span.error('Expected a comma or ) after a parameter.');
  }
  return letters;
}

function parseContext(span: Span | undefined, scope: Scope, side: 'left' | 'right'): Letter[] {
  if (!span || span.text === '*') return [];
  if (!span.text) throw span.error(`The ${side} context is missing. Write * for any.`);
  const letters = parsePattern(span, scope);
  const bracket = letters.find(([{ name }]) => name === '[' || name === ']');
  if (bracket && side === 'left') throw bracket[1].error('A left context cannot hold brackets.');
  checkBrackets(letters, ['[]']);
  return letters.map(([letter]) => letter);
}

function parsePredecessor(span: Span, scope: Scope): Letter {
  const letters = parsePattern(span, scope);
  if (letters.length !== 1) throw span.error('A rule rewrites exactly one symbol.');
  const [[letter]] = letters;
  if (/^[[\]{}]$/.test(letter.name)) throw span.error('Brackets and braces cannot have rules.');
  return letter;
}

/** Takes ` (0.2)` or `: 0.2` off the end. The space is what tells it from a parameter. */
function splitProbability(span: Span): [Span, Span?] {
  const last = /(^| )\( *[\d.][\d. /]*\)$/.exec(span.text);
  if (!last) return cut(span, ':');
  return [span.slice(0, last.index), span.slice(last.index)];
}

export function parseRule(text: RuleText, scope: Scope): Rule {
  const [word, suffix] = splitProbability(withoutRemark(text.successor, scope));
  if (suffix && text.probability) throw suffix.error('This rule has two probabilities.');
  const chance = text.probability ?? suffix;
  const probability = chance && parseConstant(chance, scope);
  if (probability && (probability < 1e-12 || probability > 1e12)) {
    throw chance.error('A probability is 0, or a weight between 1e-12 and 1e12.');
  }

  const left = parseContext(text.left, scope, 'left');
  const predecessor = parsePredecessor(text.predecessor, scope);
  const right = parseContext(text.right, scope, 'right');
  const test = text.condition;
  const condition = test?.text && test.text !== '*' ? parseExpression(test, scope) : undefined;
  // A lone * is nothing, except in a grammar that has rules for it.
  const successor = word.text === '*' && !scope.names.has('*') ? [] : parseWord(word, scope);
  scope.formals = [];
  return { ...text.whole.place, left, predecessor, right, condition, probability, successor };
}
