// Links that hold edits against an edition.
import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeEdition, describeLibrary, describeOrigin } from '../../../src/book/sandbox.ts';
import { renameFile } from '../../../src/sandbox/fork/file-edits.ts';
import { decodeLink, encodeLink, EXPANDED_LIMIT } from '../../../src/sandbox/fork/link.ts';
import { forkOf } from '../../../src/sandbox/library.ts';
import { editionForks, readEdition } from './edition-forks.ts';

const SITE = 'https://a-long-account-name.github.io/meristem/sandbox/fork/';
const library = await describeLibrary();
const { latestFrozen } = library;

/** The site as it would be if an edition were cut now. */
const fresh = { number: latestFrozen + 1, edition: await describeEdition() };
const frozen = { number: latestFrozen, edition: readEdition(latestFrozen) };
const editions = {
  latest: fresh.number,
  load: async (number) => (number === fresh.number ? fresh.edition : readEdition(number)),
};
const ids = Object.keys(fresh.edition.outlines);
const forkFigure = async (id) => forkOf(await describeOrigin(id), library);
const opening = await forkFigure('branches/opening');

/** Replaces the middle line of a file with a long one, and moves a slider and the camera. */
function editLine(fork, path = fork.entry) {
  const lines = fork.files[path].split('\n');
  lines[lines.length >> 1] =
    '    const wobble = Math.sin(height * 12.9898 + seed) * 0.37; // Try 0.8 for a corkscrew hazel.';
  const files = { ...fork.files, [path]: lines.join('\n') };
  return { ...fork, files, values: { grow: 0.83 }, view: { azimuth: 31.5 } };
}

const linkOf = (delta) => {
  const data = gzipSync(JSON.stringify(delta)).toString('base64url');
  return `#code=2.${data.length}.${data}`;
};
const sample = await encodeLink(editLine(opening), fresh);
const sampleDelta = JSON.parse(gunzipSync(Buffer.from(sample.split('.')[2], 'base64url')));

test('an edition outlines figures and programs', () => {
  expect(ids).toEqual(expect.arrayContaining(['garden/opening', 'branches/example']));
});

test.each(ids)('a one-line edit of %s fits in 500 characters after a cut', async (id) => {
  const original = await forkFigure(id);
  const [longest] = Object.keys(original.files).sort((a, b) => b.length - a.length);
  for (const fork of [editLine(original), editLine(original, longest)]) {
    const hash = await encodeLink(fork, fresh);
    expect((SITE + hash).length).toBeLessThanOrEqual(500);
    expect(await decodeLink(hash, editions)).toEqual(fork);
  }
});

test.each(['garden/opening', 'branches/opening', 'branches/example'])(
  'a link to %s made between editions opens after the next is cut',
  async (id) => {
    const fork = editLine(await forkFigure(id));
    expect(await decodeLink(await encodeLink(fork, frozen), editions)).toEqual(fork);
  },
);

test('every fork of edition 1 survives a link against it', async () => {
  const edition = readEdition(1);
  for (const fork of Object.values(editionForks(1))) {
    const hash = await encodeLink(fork, { number: 1, edition });
    expect(hash.length).toBeLessThan(2000);
    expect(await decodeLink(hash, { latest: 1, load: async () => edition })).toEqual(fork);
  }
});

test('a renamed file is not sent whole', async () => {
  const fork = renameFile(opening, opening.entry, 'content/branches/figures/mine.ts');
  const hash = await encodeLink(fork, fresh);
  expect(hash.length).toBeLessThan(500);
  expect(await decodeLink(hash, editions)).toEqual(fork);
});

// Any UTF-16 at all, lone surrogates included, and the characters at which a diff splits.
const text = fc.string({
  unit: fc.oneof(
    fc.nat(0xffff).map((unit) => String.fromCharCode(unit)),
    fc.constantFrom('\n', '\r', '\r\n', ' ', '\t', '🌱', '\ud83c', '\ufeff', 'é', 'const'),
  ),
  size: 'medium',
});
const step = fc.record({
  kind: fc.constantFrom('edit', 'edit', 'edit', 'reverse', 'add', 'copy', 'rename', 'delete'),
  file: fc.nat(),
  at: fc.nat(),
  drop: fc.nat(300),
  text,
  path: fc.stringMatching(/^([a-z]{1,4}\/){0,3}\w{1,9}\.(ts|js|glsl|txt)$/),
});

function applyStep(fork, { kind, file, at, drop, text, path }) {
  const pick = (files) => Object.keys(files)[file % Object.keys(files).length];
  const [old, copied] = [pick(fork.files), pick(library.sources)];
  const { [old]: before, ...others } = fork.files;
  const cut = at % (before.length + 1);
  const files = {
    edit: { ...others, [old]: before.slice(0, cut) + text + before.slice(cut + drop) },
    reverse: { ...others, [old]: before.split('').reverse().join('') },
    add: { ...fork.files, [path]: text },
    copy: { ...fork.files, [copied]: library.sources[copied] },
    rename: { ...others, [path]: before },
    delete: Object.keys(others).length > 0 ? others : fork.files,
  }[kind];
  const entry = fork.entry in files ? fork.entry : Object.keys(files)[0];
  return { ...fork, files, entry, tabs: fork.tabs.filter((tab) => tab in files) };
}

test('any edits, and added, renamed and deleted files, survive the round trip', async () => {
  const program = await forkFigure('branches/example');
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(opening, program, { ...opening, origin: 'moss/cushion' }),
      fc.array(step, { maxLength: 12 }),
      fc.option(text),
      fc.dictionary(fc.string(), fc.oneof(text, fc.boolean(), fc.integer())),
      async (original, steps, name, values) => {
        const fork = { ...steps.reduce(applyStep, original), name: name ?? original.name, values };
        const hash = await encodeLink(fork, fresh);
        expect(hash).toMatch(/^#code=[\w.-]+$/);
        expect(await decodeLink(hash, editions)).toEqual(fork);
      },
    ),
    { seed: 1968, numRuns: 150 },
  );
});

test('every truncation is called cut off, and no changed character gives another fork', async () => {
  const open = (hash) => decodeLink(hash, editions).then(JSON.stringify, String);
  const whole = await open(sample);
  for (let at = '#code='.length; at < sample.length; at++) {
    expect(await open(sample.slice(0, at))).toContain('cut off');
    const outcome = await open(`${sample.slice(0, at)}1${sample.slice(at + 1)}`);
    if (outcome !== whole) expect(outcome).toMatch(/^Error: It is (damaged|cut off)/);
  }
});

const main = (change) => ({ files: { [opening.entry]: change } });
const copies = Array.from({ length: 20_000 }, (_, n) => [`${n}.ts`, { from: opening.entry }]);

test.each([
  [`newer edition (${fresh.number + 1})`, { base: fresh.number + 1 }],
  ['names no edition', { base: '../1' }],
  ['names no edition', { base: 0 }],
  ['another copy of the book', { base: 1 }],
  ['another copy of the book', main({ from: 'constructor' })],
  ['has no files', { files: [] }],
  ['edits cannot be read', main({ edits: [[100, -100, '']] })],
  ['edits cannot be read', main('text')],
  ['main file is missing', { entry: 'absent.ts' }],
  ['expands past 2 MiB', { files: Object.fromEntries(copies) }],
])('a link is refused with "%s"', async (cause, change) => {
  await expect(decodeLink(linkOf({ ...sampleDelta, ...change }), editions)).rejects.toThrow(cause);
});

test('a link of a newer version is named as such', async () => {
  await expect(decodeLink(sample.replace('=2.', '=3.'), editions)).rejects.toThrow('newer version');
});

test('the limit of 2 MiB counts the edition’s files too', async () => {
  const padded = (name) => ({ ...opening, name });
  const room = EXPANDED_LIMIT - Buffer.byteLength(JSON.stringify(padded('')));
  const full = padded(' '.repeat(room));
  expect(await decodeLink(await encodeLink(full, fresh), editions)).toEqual(full);
  expect(await encodeLink(padded(`${full.name} `), fresh)).toBeUndefined();
  const over = linkOf({ ...sampleDelta, name: ' '.repeat(room + 1000) });
  await expect(decodeLink(over, editions)).rejects.toThrow('expands past 2 MiB');
});

test('the fixture of version 2 opens whole', async () => {
  const hash = readFileSync('tests/fixtures/sandbox/link-2.txt', 'utf8').trim();
  const original = editionForks(1)['branches/opening'];
  const { entry } = original;
  const { 'shaders/stem.vert.glsl': shader, ...others } = original.files;
  const repointed = Object.entries(others).map(([path, text]) => [
    path,
    text.replaceAll('/stem.vert.glsl?raw', '/mine.vert.glsl?raw'),
  ]);
  const files = Object.fromEntries(repointed);
  const expected = {
    ...original,
    name: 'Bamboo',
    tabs: [entry, 'notes.txt'],
    files: {
      ...files,
      [entry]: `// 竹 🌱\n${files[entry]}`,
      'shaders/mine.vert.glsl': shader,
      'notes.txt': 'Water weekly.\n',
    },
    values: { grow: 0.8 },
    view: { azimuth: 30 },
  };
  expect(hash).toMatch(/^#code=2\./);
  expect(await decodeLink(hash, editions)).toEqual(expected);
});
