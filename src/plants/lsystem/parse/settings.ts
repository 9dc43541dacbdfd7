import type { Grammar, Vector } from '../grammar.ts';
import { GRAMMAR_LIMITS } from '../limits.ts';
import { parseConstant } from './expression.ts';
import type { Scope } from './scope.ts';
import type { SourceSpan } from './source.ts';

const KEYWORDS = {
  steps: /^(n|steps|generations?|iterations?|order|dlength|derivation +length)$/i,
  angle: /^(δ|∂|delta|angle)$/i,
  step: /^step$/i,
  width: /^(width|stemsize)$/i,
  tropism: /^tropism$/i,
  elasticity: /^(elasticity|susceptibility)$/i,
  /** A camera, which is ignored. */
  view: /^view$/i,
};

type Keyword = keyof typeof KEYWORDS;
export type Settings = Map<Keyword, SourceSpan[]>;

const SETTING = /^(derivation +length|∂|[\p{L}_][\p{L}\d_]*) *([:=]|(?<= )(?=[\d.]))/iu;
const VECTOR = /^[([]?([^,]+),([^,]+),([^,]+?)[)\]]?$|^[([]?(\S+) +(\S+) +(\S+?)[)\]]?$/d;

/** A line that holds only numbers and names ends at `//`, or at a `#` after a space. */
export function withoutComment(span: SourceSpan): SourceSpan {
  return span.slice(0, /\/\/| #/.exec(span.text)?.index);
}

/** Notes the settings and variables on a line such as `n=5, δ=25.7°`, if it is one. */
export function collectSettings(line: SourceSpan, settings: Settings, scope: Scope): boolean {
  if (!SETTING.test(line.text)) return false;
  if (withoutComment(line).text.length > GRAMMAR_LIMITS.settingsLine) {
    throw line.error(`A line of settings may have ${GRAMMAR_LIMITS.settingsLine} characters.`);
  }
  for (const span = withoutComment(line); span.text; span.take(/^[,; ]+/)) {
    const [written, name, sign] = SETTING.exec(span.text) ?? [];
    if (!written) {
      const hint = /^\d/.test(span.text) ? ' Write decimals with a point, not a comma.' : '';
      throw span.error(`Expected a setting such as n=5, not ${span.quoted}.${hint}`);
    }
    let keyword = (Object.keys(KEYWORDS) as Keyword[]).find((key) => KEYWORDS[key].test(name));
    if (!keyword && sign !== '=') {
      throw span.error(`Unknown setting "${name}". If this is a rule, it lacks its arrow (->).`);
    }
    span.skip(written.length);
    if (/^T$/.test(name) && /^[([][^,]*,/.test(span.text)) keyword = 'tropism';
    const value = span.slice(0, endOfValue(span, keyword === 'tropism'));
    span.skip(value.text.length);
    if (keyword) settings.set(keyword, [...(settings.get(keyword) ?? []).slice(-1), value]);
    else if (looksLikeWord(value, scope)) {
      throw value.error(
        `A rule takes an arrow, not =, as in ${name} -> ${value.text.slice(0, 9)}.`,
      );
    }
    scope.count(span);
    if (keyword && scope.defines.has(name)) continue;
    if (keyword) scope.defines.set(name, value);
    else define(name, value, scope);
  }
  return true;
}

/** Tells Fractint's `F=F+F`, typed here by habit, from a variable such as `R=2*S`. */
function looksLikeWord({ text }: SourceSpan, scope: Scope): boolean {
  const first = /^[-+]*([A-Z]\w*)/.exec(text)?.[1];
  return text.includes('[') || (first !== undefined && !scope.defines.has(first) && first !== 'PI');
}

export function define(name: string, value: SourceSpan, scope: Scope): void {
  const earlier = scope.defines.get(name);
  if (earlier && earlier.text !== value.text) {
    throw value.error(`"${name}" already has another value, from line ${earlier.line}.`);
  }
  scope.defines.set(name, value);
}

/** A value runs to a comma or a semicolon, or to the next `name=`. */
function endOfValue(span: SourceSpan, isVector: boolean): number {
  const stop = span.find(isVector ? ';' : ',;', '([{', ')]}');
  const value = stop < 0 ? span.text : span.text.slice(0, stop);
  const next = value.startsWith('{') ? null : /[, ] ?[\p{L}_]+ ?[:=](?!=)/u.exec(value);
  return next?.index ?? value.length;
}

function parseVector(span: SourceSpan, scope: Scope): Vector {
  const parts = VECTOR.exec(span.text)?.indices?.slice(1);
  if (!parts) throw span.error('A tropism is three numbers, as in "tropism: 0, -1, 0".');
  return parts.flatMap((part) => (part ? parseConstant(span.slice(...part), scope) : [])) as Vector;
}

type Numbers = Pick<Grammar, 'steps' | 'angle' | 'step' | 'width' | 'tropism'>;

/** Works out the settings, once every #define is known. Where one is given twice the last holds. */
export function resolveSettings(settings: Settings, scope: Scope): Numbers {
  const read = (
    keyword: Keyword,
    fallback: number,
    constraint?: [wanted: string, refused: RegExp],
  ): number => {
    const spans = settings.get(keyword) ?? [];
    const values = spans.map((span) => parseConstant(span, scope));
    const [span, value = fallback] = [spans.at(-1), values.at(-1)];
    if (!span) return value;
    if (constraint?.[1].test(String(value)))
      throw span.error(`The ${keyword} must be ${constraint[0]}.`);
    if (new Set(values).size > 1) scope.warn(`Set twice: the ${keyword} will be ${value}.`, span);
    return value;
  };
  const step = read('step', 1, ['above 0', /^(-|0$)/]);
  const direction = settings.get('tropism')?.at(-1);
  const e = scope.defines.get('e');
  return {
    steps: read('steps', 4, ['a whole number, 0 or more', /[-.]/]),
    angle: read('angle', 90),
    step,
    width: read('width', step / 5, ['0 or more', /^-/]),
    tropism: direction && {
      direction: parseVector(direction, scope),
      elasticity: read('elasticity', e ? parseConstant(e, scope) : 0.2),
    },
  };
}
