import type { Grammar, ModuleTemplate, Rule } from '../../../src/plants/lsystem/grammar.ts';

const modulesOf = (word: string): ModuleTemplate[] =>
  [...word.replaceAll(' ', '')].map((name) => ({ name, values: [] }));

/**
 * A grammar in which each symbol is one character, and each rule is like `A -> AB`. For chance,
 * context and parameters, use parseGrammar in src/plants/lsystem/parse/parse.ts.
 */
export function simpleGrammar(axiom: string, rules: string[], steps: number): Grammar {
  return {
    ...{ dialect: 'book', angle: 90, step: 1, width: 0.2, draw: [], ignore: [], warnings: [] },
    axiom: modulesOf(axiom),
    rules: rules.map((text, index): Rule => {
      const [, name, successor] = /^ *(\S) *->([^()]*)$/u.exec(text) ?? [];
      if (!name) throw new Error(`"${text}" is not a simple rule, such as A -> AB.`);
      return {
        ...{ line: index + 1, column: 1, left: [], right: [] },
        predecessor: { name, arity: 0 },
        successor: modulesOf(successor),
      };
    }),
    steps,
  };
}
