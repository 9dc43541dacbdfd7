import { expect, test } from 'vitest';
import {
  iframeHtml,
  pageParams,
  readAddress,
  readMessage,
  writeAddress,
} from '../../../src/site/embed.ts';
import { figureIds, loadFigure } from '../../../src/site/figures.ts';
import { fileParam, seedParam } from '../../../src/stage/params.ts';
import { initialState } from '../../../src/stage/playback/figure-state.ts';

const params = {
  grow: { label: 'Grow', min: 0, max: 1, value: 1 },
  seed: seedParam(),
  rings: { label: 'Rings', value: false },
  tip: { label: 'Tip', value: [0, 1] },
  bark: { label: 'Bark', kind: 'colour', value: '#000000' },
  note: { label: 'Note', kind: 'text', value: '' },
  file: fileParam('guides'),
};

test('an address gives each kind of param its own type, and text stays text', () => {
  const search =
    '?grow=.5&seed=7&rings=1&tip=-1,2e1&bark=%23ff8800&note=12&camera.zoom=2&theme=dark&controls=false&quality=low';
  expect(readAddress(params, search)).toEqual({
    values: { grow: 0.5, seed: 7, rings: true, tip: [-1, 20], bark: '#ff8800', note: '12' },
    view: { zoom: 2 },
    errors: [],
  });
});

test.each([
  ['grow=2', '"grow" must be a number from 0 to 1, not 2'],
  ['grow=', 'not ""'],
  ['seed=1.5', 'a whole number'],
  ['rings=yes', 'true or false, not "yes"'],
  ['tip=1,', 'a list of 2 numbers'],
  ['bark=red', '#rrggbb'],
  ['file={}', 'Files button'],
  ['gorw=1', 'there is no param "gorw" (there are: grow,'],
  ['__proto__=1', 'there is no param "__proto__"'],
  ['theme=sepia', 'one of system, light, dark'],
  ['controls=no', '"controls" must be true or false'],
  ['camera.zoom=0', `the camera's "zoom"`],
  ['camera.target=1,2', 'a list of 3 numbers'],
  ['camera.roll=1', 'the camera has no "roll"'],
])('%s is reported and ignored, and the rest is kept', (pair, error) => {
  expect(readAddress(params, `?${pair}&note=kept`)).toEqual({
    values: { note: 'kept' },
    view: {},
    errors: [expect.stringContaining(error)],
  });
});

test.each([
  [{ params: { grow: '0.5' } }, 'not "0.5"'],
  [{ params: { grow: NaN } }, 'not NaN'],
  [{ params: { grow: 1n } }, 'not JSON'],
  [{ params: { tip: new Array(2) } }, 'a list of 2 numbers'],
  [{ params: { grow: 'x'.repeat(1e5) } }, 'xx…'],
  [{ params: { theme: 'dark' } }, 'there is no param "theme"'],
  [{ camera: { azimuth: Infinity } }, `the camera's "azimuth"`],
  [{ params: null }, '"params" must be an object'],
  [{ grow: 1 }, 'needs "params" or "camera"'],
])('bad message %# is reported and ignored', (message, error) => {
  expect(readMessage(params, message)).toEqual({
    values: {},
    view: {},
    errors: [expect.stringContaining(error)],
  });
});

function otherValue(param) {
  if ('min' in param) return param.value === param.max ? param.min : param.max;
  if ('options' in param) return param.options.find((option) => option !== param.value);
  if (param.kind === 'colour') return '#12ab34';
  if (param.kind) return param.file && param.file !== 'grammar' ? '' : 'F -> F[+F]&"<é#%\n';
  return Array.isArray(param.value) ? param.value.map((_, axis) => axis - 0.125) : !param.value;
}

test.each(figureIds())('every param of %s survives its address', async (id) => {
  const figure = await loadFigure(id);
  expect(Object.keys(figure.params).filter((name) => name in pageParams)).toEqual([]);
  const start = initialState(figure);
  expect(writeAddress(figure, start).search).toBe('');

  const values = Object.fromEntries(
    Object.entries(figure.params).map(([name, param]) => [name, otherValue(param)]),
  );
  const view = { ...start.view, azimuth: 123.5, target: [7, 8, 9] };
  const read = readAddress(figure.params, writeAddress(figure, { values, view }).search);
  expect(read.errors).toEqual([]);
  expect(read.view).toEqual({ azimuth: 123.5, target: [7, 8, 9] });
  for (const [name, value] of Object.entries({ ...start.values, ...read.values })) {
    if (typeof value === 'number') expect(value).toBeCloseTo(values[name], 3);
    else expect(value).toEqual(values[name]);
  }
});

test('an address rounds numbers, and names what it leaves out', () => {
  const figure = { params };
  const { values, view } = initialState(figure);
  const moved = { ...values, grow: 1 / 3, seed: 123_456, file: '{}', note: 'x'.repeat(5000) };
  expect(writeAddress(figure, { values: moved, view }, { theme: 'dark', controls: true })).toEqual({
    search: '?grow=0.33333&seed=123456&theme=dark',
    omitted: ['Note', 'Your guides'],
  });
});

test('the iframe quotes its address and title', () => {
  expect(iframeHtml('/?a=1&copy=2', 'A "fern"')).toContain(
    'src="/?a=1&amp;copy=2" title="A &quot;fern&quot;"',
  );
});
