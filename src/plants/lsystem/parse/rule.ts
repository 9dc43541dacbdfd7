import type { Letter, Rule } from '../grammar.ts';
import { GRAMMAR_LIMITS } from '../limits.ts';
import { NAME, parseConstant, parseExpression } from './expression.ts';
import type { Scope } from './scope.ts';
import type { SourceSpan } from './source.ts';
import { checkBrackets, parseWord, readName, withoutTrailingComment } from './word.ts';

/** A rule cut into its parts, none of them read yet. */
export interface RuleText {
  whole: SourceSpan;
  left?: SourceSpan;
  predecessor: SourceSpan;
  right?: SourceSpan;
  condition?: SourceSpan;
  probability?: SourceSpan;
  successor: SourceSpan;
}

const LABEL = /^(p_?|r|rule ?)\d+ *:/i;

function findArrow({ text }: SourceSpan): RegExpExecArray | null {
  const arrow = /(?:-\(([^()]{1,80})\))?(?:-{0,2}→|-{1,2}>|=>)/g;
  for (let found = arrow.exec(text); found; found = arrow.exec(text)) {
    // Where a symbol is still due, a dash is that symbol: `-(a) -> …`, `*<->* -> +`.
    const before = text.slice(0, found.index).trimEnd();
    if (before && !'<>'.includes(before[before.length - 1])) return found;
    arrow.lastIndex = found.index + 1;
  }
  return null;
}

function splitAt(span: SourceSpan, mark: string): [SourceSpan, SourceSpan?] {
  const index = span.find(mark);
  return index < 0 ? [span] : [span.slice(0, index), span.slice(index + 1)];
}

/** Cuts a line into the parts of a rule, if it has an arrow. */
export function splitRule(whole: SourceSpan): RuleText | undefined {
  const span = whole.slice();
  span.take(LABEL);
  const arrow = findArrow(span);
  if (!arrow) return undefined;
  let head = span.slice(0, arrow.index);
  let probability = arrow[1] ? span.slice(arrow.index + 2).slice(0, arrow[1].length) : undefined;
  // A probability is often printed over the arrow, and copying puts it just before.
  const raised = head.text.includes(':') ? null : / 0?\.\d+$/.exec(head.text);
  if (raised && !probability) {
    [head, probability] = [head.slice(0, raised.index), head.slice(raised.index)];
  }
  const [pattern, condition] = splitAt(head, ':');
  const [first, second] = splitAt(pattern, '<');
  const [predecessor, right] = splitAt(second ?? first, '>');
  const successor = span.slice(arrow.index + arrow[0].length);
  return { whole, left: second && first, predecessor, right, condition, probability, successor };
}

/** Reads modules such as `A(x,y)B`, adding the names of their parameters to the scope. */
function parsePattern(source: SourceSpan, scope: Scope): [Letter, SourceSpan][] {
  const span = source.slice();
  const letters: [Letter, SourceSpan][] = [];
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
      if (scope.formals.push(formal) > GRAMMAR_LIMITS.formals) {
        throw place.error(`A rule may name ${GRAMMAR_LIMITS.formals} parameters.`);
      }
      letter.arity++;
    } while (span.take(/^,/));
    if (!span.take(/^\)/)) throw span.error('Expected a comma or ) after a parameter.');
  }
  return letters;
}

function parseContext(
  span: SourceSpan | undefined,
  scope: Scope,
  side: 'left' | 'right',
): Letter[] {
  if (!span || span.text === '*') return [];
  if (!span.text) throw span.error(`The ${side} context is missing. Write * for any.`);
  const letters = parsePattern(span, scope);
  const bracket = letters.find(([{ name }]) => name === '[' || name === ']');
  if (bracket && side === 'left') throw bracket[1].error('A left context cannot hold brackets.');
  checkBrackets(letters, ['[]']);
  return letters.map(([letter]) => letter);
}

function parsePredecessor(span: SourceSpan, scope: Scope): Letter {
  const letters = parsePattern(span, scope);
  if (letters.length !== 1) throw span.error('A rule rewrites exactly one symbol.');
  const [[letter]] = letters;
  if (/^[[\]{}]$/.test(letter.name)) throw span.error('Brackets and braces cannot have rules.');
  return letter;
}

/** Takes ` (0.2)` or `: 0.2` off the end. The space is what tells it from a parameter. */
function splitProbability(span: SourceSpan): [SourceSpan, SourceSpan?] {
  const last = /(^| )\( *[\d.][\d. /]*\)$/.exec(span.text);
  if (!last) return splitAt(span, ':');
  return [span.slice(0, last.index), span.slice(last.index)];
}

export function parseRule(text: RuleText, scope: Scope): Rule {
  const [word, suffix] = splitProbability(withoutTrailingComment(text.successor, scope));
  if (suffix && text.probability) throw suffix.error('This rule has two probabilities.');
  const written = text.probability ?? suffix;
  const probability = written && parseConstant(written, scope);
  if (probability && (probability < 1e-12 || probability > 1e12)) {
    throw written.error('A probability is 0, or a weight between 1e-12 and 1e12.');
  }

  const left = parseContext(text.left, scope, 'left');
  const predecessor = parsePredecessor(text.predecessor, scope);
  const right = parseContext(text.right, scope, 'right');
  const test = text.condition;
  const condition = test?.text && test.text !== '*' ? parseExpression(test, scope) : undefined;
  // A lone * is nothing, except in a grammar that has rules for it.
  const successor = word.text === '*' && !scope.names.has('*') ? [] : parseWord(word, scope);
  scope.formals = [];
  return { ...text.whole.position, left, predecessor, right, condition, probability, successor };
}
