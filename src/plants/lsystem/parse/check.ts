import type { Grammar, GrammarWarning, Letter, Rule } from '../grammar.ts';

const warningAt = ({ line, column }: Rule, message: string): GrammarWarning => ({
  message,
  line,
  column,
});

/** Finds rules that can be read, but will not do what they seem to say. */
export function checkRules(grammar: Grammar, alphabet: Letter[]): GrammarWarning[] {
  const alternatives = new Map<string, Rule[]>();
  for (const rule of grammar.rules) {
    const head = JSON.stringify([rule.left, rule.predecessor, rule.right, rule.condition]);
    const group = alternatives.get(head) ?? [];
    // Conditions that call random() can differ, though they read the same.
    if (!head.includes('"random"')) alternatives.set(head, group);
    group.push(rule);
  }
  const warnings = [...alternatives.values()].flatMap(checkAlternatives);
  for (const rule of grammar.rules) {
    const { name, arity } = rule.predecessor;
    const forms = alphabet.filter((letter) => letter.name === name);
    if (forms.length && !forms.some((letter) => letter.arity === arity)) {
      const message = `This rule never applies: it expects ${arity} parameters, and ${name} is written with ${forms[0].arity}.`;
      warnings.push(warningAt(rule, message));
    }
    const unseen = [...rule.left, ...rule.right].find((one) => grammar.ignore.includes(one.name));
    if (unseen)
      warnings.push(warningAt(rule, `This rule never applies: ${unseen.name} is ignored.`));
  }
  return warnings;
}

/** Checks rules that all apply to the same modules. */
function checkAlternatives(rules: Rule[]): GrammarWarning[] {
  const [first] = rules;
  const isStochastic = (rule: Rule): boolean => rule.probability !== undefined;
  const hidden = rules.slice(1).filter((rule) => !isStochastic(first) || !isStochastic(rule));
  const warnings = hidden.map((rule) =>
    warningAt(
      rule,
      `The rule on line ${first.line} hides this one. To mix them, give each a probability.`,
    ),
  );
  const total = rules.reduce((sum, rule) => sum + (rule.probability ?? 0), 0);
  if (isStochastic(first) && first.condition === undefined && Math.abs(total - 1) > 0.015) {
    const sum = Number(total.toPrecision(4));
    const message = `The probabilities for ${first.predecessor.name} add up to ${sum}, so they are scaled to make 1. (A parameter has no space before its parenthesis.)`;
    warnings.push(warningAt(first, message));
  }
  return warnings;
}
