import { FormatError } from '../errors.ts';

/** A JSON object from a file. Nothing in it is trusted until one of these functions has seen it. */
export type Json = Record<string, unknown>;

export const GLB = { magic: 0x46546c67, jsonChunk: 0x4e4f534a, binaryChunk: 0x004e4942 } as const;

export const MODE = {
  lines: 1,
  lineLoop: 2,
  lineStrip: 3,
  triangles: 4,
  triangleStrip: 5,
  triangleFan: 6,
} as const;

export const dataViewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

export const damaged = (cause: string): FormatError =>
  new FormatError(`The glTF file is damaged: ${cause}.`);

/** The object found by following keys, or an empty one if it is absent. */
export function objectAt(owner: unknown, ...keys: string[]): Json {
  if (owner === undefined || owner === null) return {};
  if (typeof owner !== 'object') throw damaged(`it has a ${typeof owner} in place of an object`);
  return keys.length ? objectAt((owner as Json)[keys[0]], ...keys.slice(1)) : (owner as Json);
}

export function listAt(owner: Json, key: string): unknown[] {
  const value = owner[key] ?? [];
  if (!Array.isArray(value)) throw damaged(`"${key}" is not a list`);
  return value;
}

export function textAt(owner: Json, key: string): string {
  const value = owner[key];
  return typeof value === 'string' ? value : '';
}

export function countAt(owner: Json, key: string, fallback?: number): number {
  const value = owner[key] ?? fallback;
  if (Number.isSafeInteger(value) && (value as number) >= 0) return value as number;
  throw damaged(`"${key}" is missing or is not a whole number`);
}

/** A list of as many numbers as `fallback` has. */
export function numbersAt(owner: Json, key: string, fallback: number[]): number[] {
  const value = owner[key] ?? fallback;
  if (Array.isArray(value) && value.length === fallback.length && value.every(Number.isFinite)) {
    return value;
  }
  throw damaged(`"${key}" is not a list of ${fallback.length} numbers`);
}

/** An entry of one of the file's top-level lists, such as "nodes". */
export function entry(root: Json, list: string, index: unknown): Json {
  const found = typeof index === 'number' ? listAt(root, list)[index] : undefined;
  if (!found) throw damaged(`it refers to an entry that "${list}" does not have`);
  return objectAt(found);
}
