// What an embed reads from its address and from its host's messages, and the HTML that asks for one.
import type { Figure } from '../stage/figure.ts';
import {
  type Param,
  type Params,
  validateParam,
  type Value,
  type Values,
} from '../stage/params.ts';
import { type FigureState, initialState } from '../stage/playback/figure-state.ts';
import { details } from '../stage/rendering/quality.ts';
import { acceptedView, defaultView, type View } from '../stage/view.ts';

const CAMERA = 'camera.';
/** Servers refuse an address of about twice this length. */
const MAX_TEXT_LENGTH = 4000;
const MAX_ERROR_LENGTH = 300;

/** The query parameters that belong to the page. No figure may have a param of these names. */
export const pageParams: Params = {
  theme: { label: 'Theme', value: 'system', options: ['system', 'light', 'dark'] },
  controls: { label: 'Controls', value: true },
  quality: { label: 'Detail', value: 'medium', options: details },
};

/** What was accepted, and why the rest was not. */
export interface EmbedInput {
  values: Values;
  view: Partial<View>;
  errors: string[];
}

/** Curves and blades are held as JSON that only the Files button writes. A grammar is plain text. */
const holdsModel = (param?: Param): boolean =>
  param !== undefined && 'file' in param && param.file !== 'grammar';

function findParamError(params: Params, name: string, value: unknown): string | undefined {
  if (Object.hasOwn(params, name) && holdsModel(params[name]) && value !== '') {
    return `"${name}" holds a reader's own file, which an embed takes only through its Files button`;
  }
  try {
    const error = validateParam(params, name, value);
    // JSON writes NaN and Infinity as null.
    return typeof value === 'number' ? error?.replace(/null$/, String(value)) : error;
  } catch {
    return `"${name}" was given a value that is not JSON`;
  }
}

function findCameraError(name: string, value: unknown): string | undefined {
  if (!Object.hasOwn(defaultView, name)) {
    return `the camera has no "${name}" (it has: ${Object.keys(defaultView).join(', ')})`;
  }
  const usual = defaultView[name as keyof View];
  if (typeof usual !== 'number')
    return findParamError({ [name]: { label: '', value: usual } }, name, value);
  if (Number.isFinite(value) && name in acceptedView({ [name]: value })) return undefined;
  return `the camera's "${name}" must be a number within its range, such as ${usual}`;
}

const shorten = (text: string): string =>
  text.length > MAX_ERROR_LENGTH ? `${text.slice(0, MAX_ERROR_LENGTH)}…` : text;

/** Checks the `params` and `camera` of a message. */
export function readMessage(
  declared: Params,
  message: { params?: unknown; camera?: unknown },
): EmbedInput {
  const errors: string[] = [];
  const accept = (
    part: 'params' | 'camera',
    findError: (name: string, value: unknown) => string | undefined,
  ): Values => {
    const { [part]: given = {} } = message;
    const accepted: Values = {};
    if (typeof given !== 'object' || given === null || Array.isArray(given)) {
      errors.push(`"${part}" must be an object of names and values`);
      return accepted;
    }
    for (const [name, raw] of Object.entries(given)) {
      // A check of every element would skip an array's holes.
      const value = Array.isArray(raw) ? Array.from(raw) : raw;
      const error = findError(name, value);
      if (error) errors.push(shorten(error));
      else accepted[name] = value;
    }
    return accepted;
  };
  if (!('params' in message || 'camera' in message))
    errors.push('a message needs "params" or "camera"');
  const values = accept('params', (name, value) => findParamError(declared, name, value));
  return { values, view: accept('camera', findCameraError), errors };
}

/** Reads text as the type of a param's own value. What does not parse stays text, for the check to quote. */
function parseValue(text: string, like: unknown): unknown {
  const toNumber = (part: string): number | string =>
    part.trim() && Number.isFinite(Number(part)) ? Number(part) : part;
  if (typeof like === 'number') return toNumber(text);
  if (Array.isArray(like)) return text.split(',').map(toNumber);
  if (typeof like !== 'boolean') return text;
  return /^(true|1)$/.test(text) ? true : /^(false|0)$/.test(text) ? false : text;
}

/** Checks a query string. The page's own parameters are checked too, and left out of the values. */
export function readAddress(declared: Params, search: string): EmbedInput {
  const params: [string, unknown][] = [];
  const camera: [string, unknown][] = [];
  const known = { ...declared, ...pageParams };
  for (const [name, text] of new URLSearchParams(search)) {
    if (name.startsWith(CAMERA)) {
      const field = name.slice(CAMERA.length);
      camera.push([field, parseValue(text, defaultView[field as keyof View])]);
    } else params.push([name, parseValue(text, known[name]?.value)]);
  }
  const input = readMessage(known, {
    params: Object.fromEntries(params),
    camera: Object.fromEntries(camera),
  });
  const values = Object.entries(input.values).filter(([name]) => !(name in pageParams));
  return { ...input, values: Object.fromEntries(values) };
}

/** Scrolling leaves values with sixteen digits. */
function round(value: Value): Value {
  if (typeof value === 'object') return value.map((part) => Number(round(part)));
  return typeof value === 'number' && !Number.isInteger(value)
    ? Number(value.toPrecision(5))
    : value;
}

/** The query string for a state, and the labels of the params that an address cannot carry. */
export function writeAddress(
  figure: Figure,
  { values, view }: FigureState,
  page: Values = {},
): { search: string; omitted: string[] } {
  const pairs: string[] = [];
  const omitted: string[] = [];
  const encode = (value: Value): string => encodeURIComponent(String(value)).replaceAll('%2C', ',');
  const differs = (a: Value, b: Value): boolean => String(round(a)) !== String(round(b));

  for (const [name, value] of Object.entries({ ...values, ...page })) {
    const param = figure.params[name] ?? pageParams[name];
    if (!differs(value, param.value)) continue;
    // Rounding may step over the end of a range.
    const text = encode(validateParam({ param }, 'param', round(value)) ? value : round(value));
    if (holdsModel(param) || text.length > MAX_TEXT_LENGTH) omitted.push(param.label);
    else pairs.push(`${name}=${text}`);
  }
  const start: Values = initialState(figure).view;
  for (const [name, value] of Object.entries(view)) {
    if (differs(value, start[name])) pairs.push(`${CAMERA}${name}=${encode(round(value))}`);
  }
  return { search: pairs.length > 0 ? `?${pairs.join('&')}` : '', omitted };
}

export function iframeHtml(url: string, title: string): string {
  const quote = (text: string): string =>
    `"${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
  return `<iframe src=${quote(url)} title=${quote(title)} width="640" height="560" loading="lazy" style="max-width: 100%; border: 0"></iframe>`;
}
