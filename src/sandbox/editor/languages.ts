import {
  completeFromList,
  type Completion,
  type CompletionSource,
  ifNotIn,
} from '@codemirror/autocomplete';
import { javascript } from '@codemirror/lang-javascript';
import { StreamLanguage } from '@codemirror/language';
import { shader } from '@codemirror/legacy-modes/mode/clike';
import { EditorState, type Extension } from '@codemirror/state';
import { type Files, isScript } from '../fork/paths.ts';

/** What completion draws on. */
export interface CompletionData {
  files: Files;
  /** The running figure's params, and their labels. */
  params: Record<string, string>;
}

const glsl = StreamLanguage.define(shader);
const BUILT_INS =
  'abs acos asin atan ceil clamp cos cross dFdx dFdy distance dot exp floor fract fwidth length ' +
  'log max min mix mod normalize pow reflect sign sin smoothstep sqrt step tan texelFetch texture';

/** The uniforms, varyings, attributes and functions that the fork's shaders declare. */
function shaderNames(files: Files): Completion[] {
  const code = Object.keys(files)
    .filter((path) => path.endsWith('.glsl'))
    .map((path) => files[path])
    .join('\n');
  const variables = code.matchAll(
    /^\s*(uniform|varying|attribute)\s+(?:\w+p\s+)?(\w+)\s+([^;]+);/gm,
  );
  const functions = code.matchAll(/^(\w+) (\w+)(\([^)]*\))\s*\{/gm);
  return [
    ...[...variables].flatMap(([, kind, type, names]) =>
      names.split(',').map((name) => ({
        label: name.replace(/\[.*|\s/g, ''),
        detail: `${kind} ${type}`,
        boost: 2,
      })),
    ),
    ...[...functions].map(([, type, label, inputs]) => ({ label, detail: `${inputs} → ${type}` })),
  ];
}

function completions(path: string, { files, params }: CompletionData): Completion[] {
  const names = shaderNames(files);
  if (isScript(path)) {
    return [
      ...Object.entries(params).map(([label, text]) => ({
        label,
        detail: `param: ${text}`,
        boost: 3,
      })),
      ...names.filter(({ detail }) => detail?.startsWith('uniform')),
    ];
  }
  const known = new Set(names.map(({ label }) => label));
  const words =
    `${BUILT_INS} ${files[path]?.replace(/\/\/.*/g, '')}`.match(/\b[a-z]\w{2,}/gi) ?? [];
  return [
    ...names,
    ...[...new Set(words)].filter((word) => !known.has(word)).map((label) => ({ label })),
  ];
}

export function languageFor(path: string, completionData: () => CompletionData): Extension {
  if (path.endsWith('.txt')) return [];
  const complete: CompletionSource = (context) => {
    const typed = context.matchBefore(/\w+/)?.text;
    if (typed && /^\d/.test(typed)) return null;
    // A shader's own words include the one being typed.
    const options = completions(path, completionData()).filter(
      ({ label, detail }) => detail || label !== typed,
    );
    return completeFromList(options)(context);
  };
  const autocomplete = ifNotIn(['String', 'LineComment', 'BlockComment', 'comment'], complete);
  return [
    isScript(path) ? javascript({ typescript: true }) : glsl,
    EditorState.languageData.of(() => [{ autocomplete }]),
  ];
}
