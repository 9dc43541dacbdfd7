import type { Rng } from '../../core/random.ts';
import { isRandom } from '../expression.ts';
import { type Grammar, hasContext, type Letter, type Rule } from '../grammar.ts';
import { alphabetOf, codeOf, codesOf } from '../word.ts';
import { priceLetters } from './cost.ts';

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
  /** The most work that rewriting the letter can take. */
  cost: Float64Array;
  rng: Rng;
  choosesByChance: boolean;
}

export function compileGrammar(grammar: Grammar, rng: Rng): Program {
  const alphabet = alphabetOf(grammar);
  const code = ({ name, arity }: Letter): number => codeOf(alphabet, name, arity);
  const productions = alphabet.map((): Production[] => []);

  for (const rule of grammar.rules) {
    const [letter, left, right] = [
      code(rule.predecessor),
      rule.left.map(code),
      rule.right.map(code),
    ];
    if ([letter, ...left, ...right].includes(-1) || rule.probability === 0) continue;
    productions[letter].push({
      rule,
      inContext: hasContext(rule),
      left,
      right,
      hasCondition: rule.condition !== undefined,
      probability: rule.probability ?? 0,
      codes: codesOf(rule.successor, alphabet),
    });
  }
  const arity = Int32Array.from(alphabet, ({ arity }) => arity);
  const bracket = Int8Array.from(alphabet, ({ name }) =>
    name === '[' ? OPENS : name === ']' ? CLOSES : 0,
  );
  const passed = Uint8Array.from(
    alphabet,
    ({ name }, code) => +(bracket[code] !== 0 || grammar.ignore.includes(name)),
  );
  return {
    alphabet,
    productions,
    arity,
    bracket,
    passed,
    cost: priceLetters(productions.map(groupByTest), arity, passed),
    rng,
    choosesByChance: grammar.rules.some(
      (rule) => rule.probability || isRandom(rule.condition ?? 1),
    ),
  };
}

/** Productions in a row that differ only in successor and probability need one test for all. */
export function groupByTest(productions: Production[]): Production[][] {
  const groups: Production[][] = [];
  let last: string | undefined;
  for (const production of productions) {
    const { left, right, probability, rule } = production;
    // A condition that throws the rng has to be tried again for each rule.
    const canShare = probability && !isRandom(rule.condition ?? 1);
    const test = canShare ? JSON.stringify([left, right, rule.condition], spellNumber) : undefined;
    if (test && test === last) groups[groups.length - 1].push(production);
    else groups.push([production]);
    last = test;
  }
  return groups;
}

/** JSON would write both infinities and NaN as null, and -0 as 0. */
function spellNumber(_: string, value: unknown): unknown {
  return typeof value === 'number' ? `${value} ${1 / value}` : value;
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
