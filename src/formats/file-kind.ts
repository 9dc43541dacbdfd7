import { FormatError, quote } from './errors.ts';
import { checkSize, LIMITS } from './limits.ts';
import type { InputFile } from './types.ts';

export type ModelFormat = 'gltf' | 'obj' | 'svg';

const KINDS = new Map<string, ModelFormat>([
  ['glb', 'gltf'],
  ['gltf', 'gltf'],
  ['obj', 'obj'],
  ['svg', 'svg'],
]);

const kindOf = (name: string): ModelFormat | undefined =>
  KINDS.get(/\.(\w+)$/.exec(name.trim())?.[1].toLowerCase() ?? '');

/** Whether a name ends in .glb, .gltf, .obj or .svg, in any letter case. */
export const isGuideFile = (name: string): boolean => kindOf(name) !== undefined;

/** Which reader a file needs. `expected` is what to ask for if there is none. */
export function checkFile({ name, bytes }: InputFile, expected: string): ModelFormat {
  const kind = kindOf(name);
  if (!kind) {
    const advice = /\.blend\d?$/i.test(name) ? 'Export it from Blender as' : 'Use';
    throw new FormatError(`${quote(name)} cannot be read here. ${advice} ${expected}.`);
  }
  checkSize(bytes, LIMITS.fileBytes);
  if (bytes.length === 0) throw new FormatError('The file is empty.');
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) {
    throw new FormatError('The file is compressed with gzip. Save it again without compression.');
  }
  return kind;
}
