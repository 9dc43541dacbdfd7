import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { derive } from '../../../../src/plants/lsystem/derive/derive.ts';
import { polygonMesh } from '../../../../src/plants/lsystem/geometry/polygon-mesh.ts';
import { tubeMesh } from '../../../../src/plants/lsystem/geometry/tubes.ts';
import { parseGrammar } from '../../../../src/plants/lsystem/parse/parse.ts';
import { generations } from '../../../../src/plants/lsystem/rewrite.ts';
import { interpret } from '../../../../src/plants/lsystem/turtle/interpret.ts';
import { wordToString } from '../../../../src/plants/lsystem/word.ts';
import { describeWithSamples, samplePath } from '../../samples.ts';

function entries() {
  const file = JSON.parse(readFileSync(samplePath('abop.json'), 'utf8'));
  return Object.values(file).find(Array.isArray);
}

const textOf = ({ n, angle, defines, ignore, tropism, axiom, rules }) =>
  [
    `n=${n}${angle === null ? '' : `, δ=${angle}°`}`,
    ...Object.entries(defines).map(([name, value]) => `#define ${name} ${value}`),
    ignore && `#ignore: ${ignore}`,
    tropism && `T=(${tropism.T}), e=${tropism.e}`,
    `ω: ${axiom}`,
    ...rules.map((rule, index) => `p${index + 1}: ${rule}`),
  ].join('\n');

describeWithSamples('The Algorithmic Beauty of Plants', () => {
  test('every deterministic grammar gives its lengths, its first words and its hash', () => {
    const deterministic = entries().filter((entry) => !entry.stochastic);
    expect(deterministic).toHaveLength(30);
    for (const entry of deterministic) {
      const grammar = parseGrammar(textOf(entry));
      expect(grammar.warnings, entry.id).toEqual([]);
      const words = entry.lengths.map((_, steps) => derive(grammar, { steps }));
      const lengths = words.map(({ codes }) => codes.length);
      expect(lengths, entry.id).toEqual(entry.lengths);
      entry.first_steps?.forEach((start, steps) => {
        expect(wordToString(words[steps]).slice(0, 80), entry.id).toBe(start);
      });
      const text = wordToString(derive(grammar));
      expect(text.split('F').length - 1, entry.id).toBe(entry.count_F);
      if (!entry.sha256) continue;
      expect(createHash('sha256').update(text).digest('hex'), entry.id).toBe(entry.sha256);
    }
  });

  test('the plain rewriter agrees on the plants that need context', () => {
    for (const entry of entries().filter(({ id }) => id.startsWith('1.31'))) {
      const words = generations(parseGrammar(textOf(entry)));
      expect(words.map(({ length }) => length)).toEqual(entry.lengths);
    }
  });

  test('the stochastic plant stays between its shortest and its longest', () => {
    const entry = entries().find(({ stochastic }) => stochastic);
    for (let seed = 0; seed < 50; seed++) {
      const { length } = derive(parseGrammar(textOf(entry)), { seed }).codes;
      expect(length).toBeGreaterThan(entry.length_min);
      expect(length).toBeLessThan(entry.length_max);
    }
  });

  test('every F becomes a segment of a finite mesh, under the tropism given', () => {
    for (const entry of entries().filter(({ count_F, letters }) => count_F && !letters)) {
      const grammar = parseGrammar(textOf(entry));
      const { T: direction, e: elasticity } = entry.tropism ?? {};
      expect(grammar.tropism).toEqual(direction && { direction, elasticity });
      const skeleton = interpret(derive(grammar), grammar);
      expect(skeleton.segments.count, entry.id).toBe(entry.count_F);
      for (const { positions, normals } of [tubeMesh(skeleton), polygonMesh(skeleton)]) {
        expect(positions.every(Number.isFinite) && normals.every(Number.isFinite)).toBe(true);
      }
    }
  });
});
