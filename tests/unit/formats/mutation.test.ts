import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FormatError, readBlade, readGuides, writeGuidesGlb } from '../../../src/formats/index.ts';
import { file, gltf, leafyJson, svg } from './files.ts';

const numRuns = 400;

const OBJ =
  'o Branch\nv 0 0 0\nv 1 0 0\nv 1 4 0\nv 0 5 1\nl 1 2 \\\n-1\nl 3 4\nf 1/1 2/1 3/1 4/1\n';
const SVG = svg(`<style>g > .a, #b { stroke: red; transform: rotate(1rad) }</style>
  <symbol id="s" viewBox="0 0 4 4"><rect width="3" height="50%" rx="1"/></symbol>
  <g transform="matrix(1 0 0 2 3 4)"><use href="#s" width="8"/><circle class="a" r="2mm"/>
  <path id="b" d="M1 1c1 2 3 4 5 6s1 1 2 2q1 1 3 0t2 2a3 2 10 1 0 4 4h2v2z"/></g>
  <polygon points="0,0 1,1 2,0"/>`);
const { paths, leaf } = await readGuides(gltf(leafyJson()));

const SPLINTERS = [
  '',
  '0',
  '-1',
  '9',
  '1e308',
  '1e-320',
  'e',
  '.',
  ' ',
  '\n',
  '"',
  '<',
  '&',
  '#',
  '\\',
  '\0',
  '\xff',
  'z',
  '%',
];

/** Each reader gives finite numbers or a one-line FormatError. Says how many gave numbers. */
async function survive(input) {
  const numbers = [
    readGuides(input).then((guides) => [
      ...guides.paths.flatMap((path) => [path.length, ...path.points.flat()]),
      ...['positions', 'normals', 'uvs', 'colours'].flatMap((key) => [
        ...(guides.leaf?.[key] ?? []),
      ]),
    ]),
    readBlade(input).then((blade) =>
      [...blade.indices].map((i) => blade.positions[3 * i] + blade.positions[3 * i + 1]),
    ),
  ];
  const outcomes = await Promise.allSettled(numbers);
  for (const { value, reason } of outcomes) {
    if (value) expect(value.every(Number.isFinite)).toBe(true);
    else if (reason instanceof FormatError) expect(reason.message).toMatch(/^.{10,300}$/);
    else throw reason;
  }
  return outcomes.filter(({ value }) => value).length;
}

test.each([file('a.obj', OBJ), SVG, gltf(leafyJson()), file('a.glb', writeGuidesGlb(paths, leaf))])(
  '$name survives damage to its bytes',
  async ({ name, bytes }) => {
    const edit = fc.tuple(
      fc.noBias(fc.nat(bytes.length)),
      fc.constantFrom('same', 0, 1, 4),
      fc.constantFrom(...SPLINTERS),
    );
    let read = 0;
    await fc.assert(
      fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
        const damaged = [...bytes];
        for (const [at, cut, text] of edits) {
          damaged.splice(at, cut === 'same' ? text.length : cut, ...Buffer.from(text, 'latin1'));
        }
        read += await survive(file(name, damaged));
      }),
      { numRuns },
    );
    // Damage that always stopped at the first check would prove nothing about the rest.
    expect(read).toBeGreaterThan(0);
  },
);

function* places(value, path = []) {
  if (path.length > 0) yield path;
  if (typeof value !== 'object') return;
  for (const key of Object.keys(value)) yield* places(value[key], [...path, key]);
}

test('a glTF survives any value in any place', async () => {
  const odd = fc.constantFrom(
    undefined,
    null,
    -1,
    0,
    1,
    2,
    3,
    0.5,
    5121,
    1e9,
    1e300,
    '',
    'length',
    [],
    [0],
    {},
    true,
  );
  const change = fc.tuple(fc.constantFrom(...places(leafyJson())), odd);
  await fc.assert(
    fc.asyncProperty(change, async ([path, value]) => {
      const json = leafyJson();
      path.slice(0, -1).reduce((owner, key) => owner[key], json)[path.at(-1)] = value;
      await survive(gltf(json));
    }),
    { numRuns: 2 * numRuns },
  );
});
