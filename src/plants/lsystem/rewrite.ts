import { type Random, seededRandom } from '../core/random.ts';
import { findContext, isLetter } from './context.ts';
import { evaluate } from './expression.ts';
import {
  type Grammar,
  hasContext,
  type Module,
  type ModuleTemplate,
  type Rule,
} from './grammar.ts';

// The plain rewriter: written to be read, and to check `derive` against. It has no limits.

/** `parent` is the index of the module that it replaced in the generation before, or -1. */
export interface ChildModule extends Module {
  parent: number;
}

/** A rule that matches a module, with the numbers that its parameters stand for there. */
interface Match {
  rule: Rule;
  values: number[];
}

/** Replaces every module at once: all rules look at the old word, never at the new. */
export function rewrite(word: Module[], grammar: Grammar, random: Random): ChildModule[] {
  return word.flatMap((module, parent) => {
    const match = chooseRule(word, parent, grammar, random);
    const children = match ? instantiate(match.rule.successor, match.values, random) : [module];
    return children.map((child) => ({ ...child, parent }));
  });
}

/** The axiom and each generation after it, up to `steps`. */
export function generations(grammar: Grammar, steps = grammar.steps, seed = 1): ChildModule[][] {
  const random = seededRandom(seed);
  const words = [
    instantiate(grammar.axiom, [], random).map((module) => ({ ...module, parent: -1 })),
  ];
  for (let step = 0; step < steps; step++) words.push(rewrite(words[step], grammar, random));
  return words;
}

function instantiate(templates: ModuleTemplate[], values: number[], random: Random): Module[] {
  return templates.map((template) => ({
    name: template.name,
    values: template.values.map((formula) => evaluate(formula, values, random)),
  }));
}

/** The first rule that matches. If that is stochastic, a sample of all such rules that match. */
function chooseRule(word: Module[], index: number, grammar: Grammar, random: Random): Match | null {
  const matches: Match[] = [];
  for (const rule of grammar.rules) {
    const isAlternative =
      rule.probability && hasContext(rule) === hasContext(matches[0]?.rule ?? rule);
    if (rule.probability === 0 || (matches.length && !isAlternative)) continue;
    const values = bind(rule, word, index, grammar.ignore);
    if (!values || !evaluate(rule.condition ?? 1, values, random)) continue;
    if (!rule.probability) return { rule, values };
    matches.push({ rule, values });
  }
  return matches.length ? sampleWeighted(matches, random) : null;
}

/** Lays the probabilities end to end, and picks a random point along them. */
function sampleWeighted(matches: Match[], random: Random): Match {
  let total = 0;
  const ends = matches.map(({ rule }) => (total += rule.probability ?? 0));
  const target = random() * total;
  return matches.find((_, index) => target < ends[index]) ?? matches[matches.length - 1];
}

/** The parameters of a module and its context, if they have the shape that the rule asks for. */
function bind(rule: Rule, word: Module[], index: number, ignore: string[]): number[] | undefined {
  if (!isLetter(word[index], rule.predecessor)) return undefined;
  const left = findContext(word, index, -1, rule.left, ignore);
  const right = findContext(word, index, 1, rule.right, ignore);
  return left && right && [...left, word[index], ...right].flatMap(({ values }) => values);
}
