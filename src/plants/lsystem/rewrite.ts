import { type Random, seededRandom } from '../core/random.ts';
import { findContext, isLetter } from './context.ts';
import { evaluate } from './expression.ts';
import { type Grammar, hasContext, type Rule, type Template } from './grammar.ts';
import type { Module } from './word.ts';

// The plain rewriter: written to be read, and to check `derive` against. It has no limits.

/** A module that knows where it came from: an index into the generation before, or -1. */
export interface Offspring extends Module {
  parent: number;
}

/** A rule that fits a module, with the numbers that its parameters stand for there. */
interface Match {
  rule: Rule;
  values: number[];
}

// #region rewrite
/** Replaces every module at once: all rules look at the old word, never at the new. */
export function rewrite(word: Module[], grammar: Grammar, random: Random): Offspring[] {
  return word.flatMap((module, parent) => {
    const match = chooseRule(word, parent, grammar, random);
    const children = match ? fillIn(match.rule.successor, match.values, random) : [module];
    return children.map((child) => ({ ...child, parent }));
  });
}
// #endregion

/** The axiom and each generation after it, up to `steps`. */
export function generations(grammar: Grammar, steps = grammar.steps, seed = 1): Offspring[][] {
  const random = seededRandom(seed);
  const words = [fillIn(grammar.axiom, [], random).map((module) => ({ ...module, parent: -1 }))];
  for (let step = 0; step < steps; step++) words.push(rewrite(words[step], grammar, random));
  return words;
}

function fillIn(templates: Template[], values: number[], random: Random): Module[] {
  return templates.map((template) => ({
    name: template.name,
    values: template.values.map((formula) => evaluate(formula, values, random)),
  }));
}

/** The first rule that fits. If it has a probability, it draws lots with the others that do. */
function chooseRule(word: Module[], index: number, grammar: Grammar, random: Random): Match | null {
  const lots: Match[] = [];
  for (const rule of grammar.rules) {
    const isRival = rule.probability && hasContext(rule) === hasContext(lots[0]?.rule ?? rule);
    if (rule.probability === 0 || (lots.length && !isRival)) continue;
    const values = bind(rule, word, index, grammar.ignore);
    if (!values || !evaluate(rule.condition ?? 1, values, random)) continue;
    if (!rule.probability) return { rule, values };
    lots.push({ rule, values });
  }
  return lots.length ? drawLots(lots, random) : null;
}

/** Lays the probabilities end to end and throws a dart at them. */
function drawLots(lots: Match[], random: Random): Match {
  let total = 0;
  const ends = lots.map(({ rule }) => (total += rule.probability ?? 0));
  const dart = random() * total;
  return lots.find((_, index) => dart < ends[index]) ?? lots[lots.length - 1];
}

/** The parameters of a module and its context, if they have the shape that the rule asks for. */
function bind(rule: Rule, word: Module[], index: number, ignore: string[]): number[] | undefined {
  if (!isLetter(word[index], rule.predecessor)) return undefined;
  const left = findContext(word, index, -1, rule.left, ignore);
  const right = findContext(word, index, 1, rule.right, ignore);
  return left && right && [...left, word[index], ...right].flatMap(({ values }) => values);
}
