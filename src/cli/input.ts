import { createReadStream, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { FormatError, quote } from '../formats/errors.ts';
import { companionPaths } from '../formats/gltf/container.ts';
import { budget, checkLimit, LIMITS } from '../formats/limits.ts';
import type { InputFile } from '../formats/types.ts';
import { causeOf } from './errors.ts';

const MB = 2 ** 20;

export async function readInput(path: string): Promise<InputFile> {
  const checkLength = (bytes: number): void =>
    checkLimit(bytes / MB, LIMITS.fileBytes / MB, 'MB of data');
  checkLength((await stat(path)).size);
  // A pipe has no size, so the reading itself stops one byte past the limit.
  const bytes = await buffer(createReadStream(path, { end: LIMITS.fileBytes }));
  checkLength(bytes.length);
  if (bytes.length === 0) throw new FormatError('The file is empty.');
  return { name: basename(path), bytes: new Uint8Array(bytes) };
}

/** The files that a glTF names. Each is opened only if the reader asks for its bytes. */
export function companionsOf(path: string, bytes: Uint8Array): InputFile[] {
  const spend = budget(LIMITS.fileBytes / MB, 'MB of data in the files that it names');
  return companionPaths(bytes).map((name) => ({
    name,
    get bytes() {
      try {
        const file = locate(name, dirname(path));
        spend(statSync(file).size / MB);
        return new Uint8Array(readFileSync(file));
      } catch (error) {
        if (error instanceof FormatError) throw error;
        throw new FormatError(`The file needs ${quote(name)}, but ${causeOf(error)}.`);
      }
    },
  }));
}

/**
 * Exporters write paths such as ../textures/leaf.png, but a stranger's file must not copy any
 * picture on the disk into a model. So it may reach only its own folder and the working one.
 */
function locate(name: string, folder: string): string {
  const file = realpathSync(inAnyCase(resolve(folder, name.replaceAll('\\', '/'))));
  if (![folder, '.'].some((allowed) => isWithin(realpathSync(allowed), file))) {
    throw new Error('that is outside its folder. Run the command from a folder that holds both');
  }
  if (!statSync(file).isFile()) throw new Error('that is not a plain file');
  return file;
}

function isWithin(folder: string, file: string): boolean {
  const path = relative(folder, file);
  return !isAbsolute(path) && path.split(sep)[0] !== '..';
}

/** Files from Windows and macOS may spell a name in another case, or compose its accents otherwise. */
function inAnyCase(path: string): string {
  if (statSync(path, { throwIfNoEntry: false }) || dirname(path) === path) return path;
  const fold = (name: string): string => name.normalize().toLowerCase();
  const [folder, name] = [inAnyCase(dirname(path)), basename(path)];
  return join(folder, readdirSync(folder).find((entry) => fold(entry) === fold(name)) ?? name);
}
