import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { derive } from '../../../../src/plants/lsystem/derive/derive.ts';
import { tubeMesh } from '../../../../src/plants/lsystem/geometry/tubes.ts';
import { GRAMMAR_LIMITS } from '../../../../src/plants/lsystem/limits.ts';
import { parseGrammar } from '../../../../src/plants/lsystem/parse/parse.ts';
import { generations } from '../../../../src/plants/lsystem/rewrite.ts';
import { transferablesOf } from '../../../../src/plants/lsystem/transfer.ts';
import { interpret } from '../../../../src/plants/lsystem/turtle/interpret.ts';
import { unpackWord, wordToString } from '../../../../src/plants/lsystem/word.ts';

const grow = (text, steps, seed?) => wordToString(derive(parseGrammar(text), { steps, seed }));

describe('derive equals the plain rewriter', () => {
  const pick = fc.constantFrom;
  const wordOf = (module, minLength = 0) => {
    const run = (item, least) =>
      fc.array(item, { minLength: least, maxLength: 4 }).map((items) => items.join(''));
    const branch = (inner) =>
      fc.oneof(
        module,
        module,
        run(inner, 0).map((word) => `[${word}]`),
      );
    return run(branch(branch(module)), minLength);
  };
  const symbol = pick('A', 'B', 'C', '+');
  const none = pick('');
  const chance = pick('', ' (0.3)', ' (0.7)', ' (2)', ' (0)');
  const short = [pick('', '', 'A <', 'B <', '+ <'), pick('', '', '> A', '> C')];
  const long = [
    pick('', 'A <', 'AB <', 'BB <'),
    pick('', '> A', '> BA', '> [A]B', '> [B[C]]', '> [][A]'),
  ];
  const plain = (left, right, weights) => ({
    start: symbol,
    rule: fc.tuple(left, symbol, right, pick('->'), wordOf(symbol), weights),
  });

  test.each([
    ['deterministic', plain(none, none, none)],
    ['stochastic', plain(none, none, chance)],
    ['with a neighbour a side', plain(short[0], short[1], none)],
    ['with long contexts and chance', plain(long[0], long[1], chance)],
    [
      'parametric',
      {
        start: pick('A(1)', 'A(2)', 'B(3,4)', 'C', '+(5)'),
        rule: fc.tuple(
          pick('', '', 'A(l) <', 'B(l,m)C <'),
          pick('A(x)', 'B(y,x)'),
          pick('', '', '> A(r)', '> [A(r)]C'),
          pick('->', ': x < 3 ->', ': x > 1 ->', ': x % 2 == 0 ->', ': random() < 0.5 ->'),
          wordOf(
            pick('A(x+1)', 'B(x-1,x*3)', 'A(l-r)', 'B(x*y,m)', 'B(random(x),2)', 'C', '+(x/2)'),
          ),
          chance,
        ),
      },
    ],
  ])('%s', (_, { start, rule }) => {
    const rules = fc.array(
      rule.map((parts) => parts.join(' ')),
      { minLength: 1, maxLength: 6 },
    );
    const property = fc.property(
      wordOf(start, 3),
      rules,
      pick('', '#ignore +'),
      fc.nat(3),
      fc.nat(),
      (axiom, lines, ignore, steps, seed) => {
        const grammar = parseGrammar(
          ['l=1, m=2, r=3, y=4', `axiom: ${axiom}`, ignore, ...lines].join('\n'),
        );
        const expected = generations(grammar, steps, seed)[steps].map(({ name, values }) => ({
          name,
          values,
        }));
        expect(JSON.stringify(unpackWord(derive(grammar, { steps, seed })))).toBe(
          JSON.stringify(expected),
        );
      },
    );
    fc.assert(property, { numRuns: 300 });
  });
});

test.each([
  ['single characters', 'F[+A]~', 'F[+A]~'],
  ['letters beyond ASCII', 'Fαé', 'Fαé'],
  ['longer symbols', 'F@vF', 'F@vF'],
  ['parameters', 'F(0.1+0.2)A(1,2)', 'F(0.3)A(1,2)'],
  ['whole words', 'budF\nwords: bud', 'bud F'],
])('a word of %s is written as text', (_, axiom, text) => {
  expect(grow(`axiom: ${axiom}`, 0)).toBe(text);
});

test('each module records its parent in the generation before', () => {
  const words = generations(parseGrammar('axiom: AB\nA -> AXB\nB ->'), 2);
  expect(words.map((word) => word.map(({ name, parent }) => name + parent).join(' '))).toEqual([
    'A-1 B-1',
    'A0 X0 B0',
    'A0 X0 B0 X1',
  ]);
});

test.each([
  ['the left context passes sibling branches', 'A[C][+B]B', '#ignore +\nA < B -> X', 'A[C][+X]X'],
  ['the right context passes side branches', 'A[B]C', 'A > B -> X\nA > C -> Y', 'Y[B]C'],
  ['the right context ends with its branch', '[A]B', 'A > B -> X', '[A]B'],
  [
    'a context may name a branch',
    'ABC[DE][SG[HI[JK]L]MNO]',
    'BC < S > G[H]M -> X',
    'ABC[DE][XG[HI[JK]L]MNO]',
  ],
  ['a rule with context wins, wherever it stands', 'ABB', 'B -> X\nA < B -> Y', 'AYX'],
  [
    'a context lends its parameters',
    'A(1)B(2)[C]A(4)',
    'A(x) < B(y) > A(z) -> B(x+y*z)',
    'A(1)B(9)[C]A(4)',
  ],
])('%s', (_, axiom, rules, expected) => {
  expect(grow(`axiom: ${axiom}\n${rules}`, 1)).toBe(expected);
});

describe('chance', () => {
  test.each([
    ['alone', 'F', 'F'],
    ['in context', 'XF', 'X < F'],
    ['with parameters', 'F(1)', 'F(x) : x > 0'],
  ])('rules %s meet their probabilities over many seeds', (_, axiom, head) => {
    const weights = { A: 0.1, B: 0.3, C: 0.6 };
    const rules = Object.entries(weights).map(([name, weight]) => `${head} -> ${name} (${weight})`);
    const grammar = parseGrammar([`axiom: ${axiom}`, ...rules].join('\n'));
    const seeds = 4000;
    const draws = Array.from({ length: seeds }, (_, seed) =>
      wordToString(derive(grammar, { steps: 1, seed })),
    );
    for (const [name, weight] of Object.entries(weights)) {
      const share = draws.filter((word) => word.endsWith(name)).length / seeds;
      expect(Math.abs(share - weight)).toBeLessThan(4 * Math.sqrt((weight * (1 - weight)) / seeds));
    }
  });

  test('a seed names one plant', () => {
    const text = 'axiom: F\nF -> F[+F] (0.5)\nF -> F[-F] (0.5)';
    expect(grow(text, 5, 7)).toBe(grow(text, 5, 7));
    expect(grow(text, 5, 7)).not.toBe(grow(text, 5, 8));
  });
});

describe('limits', () => {
  const refusal = (limit, fits) => expect.objectContaining({ name: 'LimitError', limit, fits });
  const kinds = (successor) => [
    `axiom: F\nF -> ${successor}`,
    `axiom: F\nF -> ${successor} (0.5)\nF -> ${successor} (0.5)`,
    `axiom: F\nF < F -> ${successor}\nF -> ${successor}`,
    `axiom: F(1)\nF(x) -> ${successor.replaceAll('F', 'F(x)')}`,
  ];

  test.each(kinds('FF'))('%j names the last generation that fits', (text) => {
    const [grammar, limits] = [parseGrammar(text), { modules: 1024 }];
    expect(() => derive(grammar, { steps: 99, limits })).toThrow(refusal('modules', 10));
    expect(derive(grammar, { steps: 10, limits }).codes).toHaveLength(1024);
    expect(() => derive(grammar, { steps: 99, limits: { work: 20 } })).toThrow(/operations/);
  });

  test.each(kinds('[[F]]'))('%j is refused when it nests too deep', (text) => {
    const [grammar, limits] = [parseGrammar(text), { nesting: 100 }];
    expect(() => derive(grammar, { steps: 51, limits })).toThrow(refusal('nesting', 50));
    expect(derive(grammar, { steps: 50, limits }).codes).toHaveLength(201);
  });

  test.each([
    'axiom: A(1,1)\nA(x,y) : x > 0.3 -> A(x*0.9,y+1)A(x,y)',
    'axiom: A(1)A(2)\nA(y) < A(x) > A(z) -> A(x+y)[A(z)]A(x)\nA(x) -> A(x)A(x)',
    'axiom: A(1)\nA(x) : random() < 0.8 -> A(x)A(x)',
    'axiom: FFFF\nF -> F (0.8)\nF -> FF (0.2)',
  ])('%j gives the usual word at the generation that fits, and no later', (text) => {
    const grammar = parseGrammar(text);
    for (let max = 20; max < 900; max += 37) {
      for (const limits of [
        { modules: max },
        { parameters: max, modules: 999 },
        { work: 2 * max },
      ]) {
        let fits;
        try {
          derive(grammar, { steps: 99, limits });
        } catch (error) {
          ({ fits } = error);
        }
        expect(wordToString(derive(grammar, { steps: fits, limits }))).toBe(grow(text, fits));
        expect(() => derive(grammar, { steps: fits + 1, limits })).toThrow(`Generation ${fits} is`);
      }
    }
  });

  test('20 million modules and 10,000 branches deep are within them, and no more', () => {
    const tenfold = parseGrammar('axiom: FF\nF -> FFFFFFFFFF');
    expect(derive(tenfold, { steps: 7 }).codes).toHaveLength(20_000_000);
    expect(() => derive(tenfold, { steps: 1e9 })).toThrow(
      'Generation 8 would have more than 20,000,000 modules. Generation 7 is the last that fits.',
    );
    const deep = parseGrammar('axiom: A\nA -> F[A]');
    expect(interpret(derive(deep, { steps: 10_000 }), deep).reach).toBe(10_000);
    expect(() => derive(deep, { steps: 10_001 })).toThrow(refusal('nesting', 10_000));
  });

  test('parameters and steps have limits too', () => {
    const wide = parseGrammar('axiom: A(1,2)\nA(x,y) -> A(x,y)A(y,x)');
    expect(() => derive(wide, { steps: 9, limits: { parameters: 64 } })).toThrow(
      refusal('parameters', 5),
    );
    const still = parseGrammar('axiom: A\nA -> A');
    expect(() => derive(still, { steps: 1e12 })).toThrow(refusal('steps', GRAMMAR_LIMITS.steps));
    for (const steps of [-1, 1.5, NaN])
      expect(() => derive(still, { steps })).toThrow(/whole number/);
  });

  test.each(kinds('FF').slice(1))('%j reports each generation', (text) => {
    const reports = [];
    derive(parseGrammar(text), { steps: 3, onProgress: (progress) => reports.push(progress) });
    expect(reports).toEqual(
      [1, 2, 3].map((generation) => ({ generation, steps: 3, modules: 2 ** generation })),
    );
  });
});

test('a grammar can be posted to a worker, and every result handed back without copying', () => {
  const grammar = structuredClone(parseGrammar('axiom: A(1)\nA(x) -> F(x){f+f}A(x*2)'));
  const word = derive(grammar);
  const skeleton = interpret(word, grammar);
  const sent = { word, skeleton, mesh: tubeMesh(skeleton) };
  const copy = structuredClone(sent);
  expect(structuredClone(sent, { transfer: transferablesOf(sent) })).toEqual(copy);
  expect([word.codes.length, skeleton.polygons.corners.length, sent.mesh.indices.length]).toEqual([
    0, 0, 0,
  ]);
});
