import type { Dice } from '../random.ts';
import { isRandom, sizeOf } from './expression.ts';
import { type Grammar, hasContext, type Letter, patternOf, type Rule } from './grammar.ts';
import { alphabetOf, codeOf, codesOf } from './word.ts';

/** What a letter does to the depth of nesting. */
export const OPENS = 1;
export const CLOSES = -1;

/** A rule with its letters turned into codes. */
export interface Production {
  rule: Rule;
  inContext: boolean;
  left: number[];
  right: number[];
  hasCondition: boolean;
  /** Zero for a rule that leaves nothing to chance. */
  probability: number;
  codes: Uint8Array;
}

/** A grammar as tables, each indexed by a letter's code. */
export interface Program {
  alphabet: Letter[];
  productions: Production[][];
  arity: Int32Array;
  bracket: Int8Array;
  /** 1 for what a search for context goes past: brackets, and the symbols that are ignored. */
  passed: Uint8Array;
  /** Roughly the most operations that rewriting the letter can take. */
  cost: Float64Array;
  dice: Dice;
  choosesByChance: boolean;
}

export function compileGrammar(grammar: Grammar, dice: Dice): Program {
  const alphabet = alphabetOf(grammar);
  const code = ({ name, arity }: Letter): number => codeOf(alphabet, name, arity);
  const productions = alphabet.map((): Production[] => []);
  const cost = new Float64Array(alphabet.length).fill(1);

  for (const rule of grammar.rules) {
    const [letter, left, right] = [
      code(rule.predecessor),
      rule.left.map(code),
      rule.right.map(code),
    ];
    if ([letter, ...left, ...right].includes(-1) || rule.probability === 0) continue;
    const formulas = rule.successor.flatMap(({ values }) => values);
    productions[letter].push({
      rule,
      inContext: hasContext(rule),
      left,
      right,
      hasCondition: rule.condition !== undefined,
      probability: rule.probability ?? 0,
      codes: codesOf(rule.successor, alphabet),
    });
    for (const formula of [rule.condition ?? 1, ...formulas]) cost[letter] += sizeOf(formula);
    cost[letter] += patternOf(rule).reduce((sum, { arity }) => sum + 1 + arity, 0);
  }
  const bracket = Int8Array.from(alphabet, ({ name }) =>
    name === '[' ? OPENS : name === ']' ? CLOSES : 0,
  );
  return {
    alphabet,
    productions,
    arity: Int32Array.from(alphabet, ({ arity }) => arity),
    bracket,
    passed: Uint8Array.from(
      alphabet,
      ({ name }, code) => +(bracket[code] !== 0 || grammar.ignore.includes(name)),
    ),
    cost,
    dice,
    choosesByChance: grammar.rules.some(
      (rule) => rule.probability || isRandom(rule.condition ?? 1),
    ),
  };
}

/** The work of rewriting these modules once. */
export function costOf(codes: Uint8Array, cost: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < codes.length; index++) sum += cost[codes[index]];
  return sum;
}

/** How deep the branches of a word go, given how deep each letter will itself grow. */
export function nestingOf(codes: Uint8Array, bracket: Int8Array, inner?: Float64Array): number {
  let deepest = 0;
  for (let index = 0, depth = 0; index < codes.length; index++) {
    depth += bracket[codes[index]];
    deepest = Math.max(deepest, inner ? depth + inner[codes[index]] : depth);
  }
  return deepest;
}
