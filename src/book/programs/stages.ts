// Cuts a chapter's program into the stages that build it up. Comments in its one file mark them:
//
//   // #stage 3             The lines from here on are added at stage 3. It may also end a line.
//   // #stage 1-2: code     A line of JavaScript that stages 1 and 2 have, and stage 3 removes.
import { transform } from 'sucrase';

/** A line of a program, and the first and last stages that have it. */
export interface Line {
  text: string;
  from: number;
  to: number;
}

const MARKER = /\s*\/\/ #stage (\d+)$/;
const TEMPORARY = /^(\s*)\/\/ #stage (\d+)-(\d+): (.*)$/;

/** The program's lines without their markers, and without their types for JavaScript. */
export function parseStages(source: string, language: 'typescript' | 'javascript'): Line[] {
  let stage = 1;
  const lines = source.trimEnd().split(/\r?\n/);
  const parsed = lines.map((text, index): Line => {
    const [, indent, from, to, code] = TEMPORARY.exec(text) ?? [];
    if (code) return { text: indent + code, from: Number(from), to: Number(to) };
    stage = Number(MARKER.exec(text)?.[1] ?? stage);
    text = text.replace(MARKER, '');
    if (text.includes('#stage')) throw new Error(`line ${index + 1} has a malformed #stage marker`);
    return { text, from: stage, to: Infinity };
  });
  if (language === 'javascript') eraseTypes(parsed);

  // A line that held only a marker or a type goes. A blank line arrives with the line after it.
  const kept = parsed.filter(({ text }, index) => text || !lines[index].trim());
  return kept.flatMap((line, index) => {
    if (line.text) return line;
    const next = kept[index + 1];
    return next?.text ? { ...next, text: '', to: Infinity } : [];
  });
}

/** Sucrase keeps every line in its place, so each keeps its stage and its layout. */
function eraseTypes(lines: Line[]): void {
  const typed = lines.map(({ text, to }) => (to === Infinity ? text : '')).join('\n');
  const { code } = transform(typed, { transforms: ['typescript'], disableESTransforms: true });
  code.split('\n').forEach((text, index) => {
    if (lines[index].to === Infinity) lines[index].text = text.trimEnd().replace(/ +;$/, ';');
  });
}

export const countStages = (lines: Line[]): number => Math.max(...lines.map(({ from }) => from));

/** The program as it stands at a stage: by default, finished. */
export function cutStage(lines: Line[], stage = countStages(lines)): string {
  const present = lines.filter(({ from, to }) => from <= stage && stage <= to);
  return present.map(({ text }) => `${text}\n`).join('');
}

export interface ChangedLine {
  text: string;
  change: 'added' | 'removed' | 'unchanged';
  /** Counted from 1 in the stage's own file. A removed line has none. */
  number?: number;
}

/** What a stage changes, in runs of lines, each with enough of its neighbours to place it. */
export function hunksOf(lines: Line[], stage: number, context = 2): ChangedLine[][] {
  let number = 0;
  const changes = lines
    .filter(({ from, to }) => from <= stage && stage <= to + 1)
    .map(({ text, from, to }): ChangedLine => {
      if (to < stage) return { text, change: 'removed' };
      return { text, change: from === stage ? 'added' : 'unchanged', number: ++number };
    });

  const hunks: ChangedLine[][] = [[]];
  changes.forEach((line, index) => {
    const near = changes.slice(Math.max(0, index - context), index + context + 1);
    if (near.some(({ change }) => change !== 'unchanged')) hunks[hunks.length - 1].push(line);
    else hunks.push([]);
  });
  return hunks.filter((hunk) => hunk.length > 0);
}
