import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseFork } from '../../../src/sandbox/fork/fork.ts';
import { decodeLink, encodeLink, EXPANDED_LIMIT, isLink } from '../../../src/sandbox/fork/link.ts';
import { forkWith } from './forks.ts';

// A link that holds a whole fork needs no edition.
const editions = { latest: 0, load: () => expect.unreachable() };

// Any UTF-16 at all, lone surrogates included.
const text = fc.string({
  unit: fc.nat(0xffff).map((unit) => String.fromCharCode(unit)),
  size: 'medium',
});
const path = fc.stringMatching(/^([a-z]{1,4}\/){0,3}\w{1,9}\.(ts|js|glsl|txt)$/);
const value = fc.oneof(text, fc.boolean(), fc.integer(), fc.array(fc.integer().map((n) => n / 7)));
const forks = fc
  .tuple(fc.dictionary(path, text), text, fc.dictionary(fc.string(), value))
  .map(([files, name, values]) => forkWith(files, { name, values }));

test('any files and params survive the round trip, in characters that a URL leaves alone', () =>
  fc.assert(
    fc.asyncProperty(forks, async (fork) => {
      const hash = await encodeLink(fork);
      expect(hash).toMatch(/^#code=[\w.-]+$/);
      expect(JSON.stringify(await decodeLink(hash, editions))).toBe(JSON.stringify(fork));
    }),
    { numRuns: 60 },
  ));

test('every truncation is called cut off', () =>
  fc.assert(
    fc.asyncProperty(forks, async (fork) => {
      const hash = await encodeLink(fork);
      for (let length = 2; length < hash.length; length++) {
        const cut = hash.slice(0, length);
        const message = await decodeLink(cut, editions).catch((error) => error.message);
        if (!isLink(cut) || !/cut off/.test(message)) expect.fail(`${cut} gave ${message}`);
      }
    }),
    { numRuns: 10 },
  ));

test('a changed character never gives a different fork', () =>
  fc.assert(
    fc.asyncProperty(
      forks,
      fc.nat(),
      fc.constantFrom(...'Az09-_.%'),
      async (fork, place, character) => {
        const hash = await encodeLink(fork);
        const at = 6 + (place % (hash.length - 6));
        const outcome = await decodeLink(
          hash.slice(0, at) + character + hash.slice(at + 1),
          editions,
        ).then(JSON.stringify, String);
        if (outcome !== JSON.stringify(fork))
          expect(outcome).toMatch(/It is (damaged|cut off|in a newer)/);
      },
    ),
  ));

test('the limit of 2 MiB is the same for writing and reading', async () => {
  const padded = (size) =>
    forkWith({ 'main.ts': ' '.repeat(size - JSON.stringify(forkWith({})).length) });
  expect(await decodeLink(await encodeLink(padded(EXPANDED_LIMIT)), editions)).toHaveProperty(
    'entry',
  );
  const over = padded(EXPANDED_LIMIT + 1);
  expect(await encodeLink(over)).toBeUndefined();
  const data = gzipSync(JSON.stringify(over)).toString('base64url');
  await expect(decodeLink(`#code=1.${data.length}.${data}`, editions)).rejects.toThrow(
    'expands past 2 MiB',
  );
});

test('the fixtures of format 1 hold the same fork', async () => {
  const read = (name) => readFileSync(`tests/fixtures/sandbox/${name}`, 'utf8').trim();
  const fork = parseFork(read('saved-1.json'));
  expect(fork.values).toEqual({ grow: 0.8 });
  expect(await decodeLink(read('link-1.txt'), editions)).toEqual(fork);
});

test.each([
  [{ format: 2 }, 'newer format (2)'],
  [{ format: undefined }, 'no format version'],
  [{ origin: '../../elsewhere' }, 'which figure'],
  [{ entry: 'constructor' }, 'main file is missing'],
  [{ files: { 'main.ts': 1 } }, 'not text'],
  [{ files: { '../up.ts': '' } }, 'a path is made of'],
  [{ files: { 'package.json': '' } }, 'must end in'],
  [{ files: { 'vite.config.ts': '' } }, 'kept for'],
  [{ files: { 'src/stage/index.ts': '' } }, 'kept for'],
])('a fork with %j is refused', (change, cause) => {
  expect(() => parseFork(JSON.stringify(forkWith({}, change)))).toThrow(cause);
});
