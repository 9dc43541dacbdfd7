import type { Grammar, Letter, Rule, Warning } from '../grammar.ts';

const at = ({ line, column }: Rule, message: string): Warning => ({ message, line, column });

/** Finds rules that can be read, but will not do what they seem to say. */
export function checkRules(grammar: Grammar, alphabet: Letter[]): Warning[] {
  const rivals = new Map<string, Rule[]>();
  for (const rule of grammar.rules) {
    const head = JSON.stringify([rule.left, rule.predecessor, rule.right, rule.condition]);
    const group = rivals.get(head) ?? [];
    // Rules that each throw their own dice are not rivals.
    if (!head.includes('"random"')) rivals.set(head, group);
    group.push(rule);
  }
  const warnings = [...rivals.values()].flatMap(checkRivals);
  for (const rule of grammar.rules) {
    const { name, arity } = rule.predecessor;
    const forms = alphabet.filter((letter) => letter.name === name);
    if (forms.length && !forms.some((letter) => letter.arity === arity)) {
      const message = `This rule never applies: it expects ${arity} parameters, and ${name} is written with ${forms[0].arity}.`;
      warnings.push(at(rule, message));
    }
    const unseen = [...rule.left, ...rule.right].find((one) => grammar.ignore.includes(one.name));
    if (unseen) warnings.push(at(rule, `This rule never applies: ${unseen.name} is ignored.`));
  }
  return warnings;
}

/** Checks rules that all apply to the same modules. */
function checkRivals(rules: Rule[]): Warning[] {
  const [first] = rules;
  const isChance = (rule: Rule): boolean => rule.probability !== undefined;
  const hidden = rules.slice(1).filter((rule) => !isChance(first) || !isChance(rule));
  const warnings = hidden.map((rule) =>
    at(
      rule,
      `The rule on line ${first.line} hides this one. To mix them, give each a probability.`,
    ),
  );
  const total = rules.reduce((sum, rule) => sum + (rule.probability ?? 0), 0);
  if (isChance(first) && first.condition === undefined && Math.abs(total - 1) > 0.015) {
    const sum = Number(total.toPrecision(4));
    const message = `The probabilities for ${first.predecessor.name} add up to ${sum}, so they are scaled to make 1. (A parameter has no space before its parenthesis.)`;
    warnings.push(at(first, message));
  }
  return warnings;
}
