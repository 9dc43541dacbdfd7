// An option is checked in the library, far from the line that gave it its value.
import type { SourcePosition } from './errors.ts';
import type { Files } from './fork/paths.ts';

/** What `checkOption` throws: the last word of the option's name, and the value. */
export const OPTION_ERROR = /^RangeError: .*?(\w+) must be .*, not "?(.*?)"?\.$/;

/** The edited line that best matches an option's error, or else the `call` that passed the option. */
export function locateOption(
  message: string,
  call: SourcePosition | undefined,
  files: Files,
  baseline: Files,
): SourcePosition | undefined {
  const [, name, value] = OPTION_ERROR.exec(message) ?? [];
  if (!name) return call;
  const setsOption = new RegExp(`\\b${name}\\s*[:=]`);
  const candidates = Object.entries(files).flatMap(([file, text]) => {
    const unedited = new Set(baseline[file]?.split('\n'));
    return text.split('\n').flatMap((code, index) => {
      if (unedited.has(code) || !setsOption.test(code)) return [];
      const distance = file === call?.file ? Math.abs(index + 1 - call.line) : Number.MAX_VALUE;
      return { file, line: index + 1, hasValue: code.includes(value), distance };
    });
  });
  const [best] = candidates
    .filter(({ file, hasValue }) => hasValue || file === call?.file)
    .sort((a, b) => Number(b.hasValue) - Number(a.hasValue) || a.distance - b.distance);
  return best ? { file: best.file, line: best.line } : call;
}
