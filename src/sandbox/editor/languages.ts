import {
  completeFromList,
  type Completion,
  type CompletionSource,
  ifNotIn,
} from '@codemirror/autocomplete';
import { localCompletionSource, typescriptLanguage } from '@codemirror/lang-javascript';
import { StreamLanguage } from '@codemirror/language';
import { shader } from '@codemirror/legacy-modes/mode/clike';
import { EditorState, type Extension } from '@codemirror/state';
import { type Files, isScript } from '../fork/paths.ts';
import type { TypeClient } from '../types/client.ts';
import { inlineGlsl } from './inline-glsl.ts';
import { completeTyped, typeChecks } from './type-checks.ts';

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

function shaderCompletions(path: string, files: Files, typed?: string): Completion[] {
  const names = shaderNames(files);
  // A shader's own words include the one being typed.
  const known = new Set([typed, ...names.map(({ label }) => label)]);
  const words =
    `${BUILT_INS} ${files[path]?.replace(/\/\/.*/g, '')}`.match(/\b[a-z]\w{2,}/gi) ?? [];
  return [
    ...names,
    ...[...new Set(words)].filter((word) => !known.has(word)).map((label) => ({ label })),
  ];
}

const inCodeOnly = (source: CompletionSource): CompletionSource =>
  ifNotIn(['String', 'TemplateString', 'LineComment', 'BlockComment', 'comment'], source);

function completeWith(source: CompletionSource): Extension {
  const autocomplete: CompletionSource = (context) =>
    context.matchBefore(/\b\d\w*/) ? null : source(context);
  return EditorState.languageData.of(() => [{ autocomplete }]);
}

function shaderSupport(path: string, data: () => CompletionData): Extension {
  const complete: CompletionSource = (context) => {
    const typed = context.matchBefore(/\w+/)?.text;
    return completeFromList(shaderCompletions(path, data().files, typed))(context);
  };
  return [glsl, completeWith(inCodeOnly(complete))];
}

function scriptSupport(path: string, data: () => CompletionData, types: TypeClient): Extension {
  const script = { path, types, files: () => data().files };
  const params = (): Completion[] =>
    Object.entries(data().params).map(([label, text]) => ({
      label,
      detail: `param: ${text}`,
      boost: 3,
    }));
  // Until the language service is ready, or if it fails: the params, and the file's own names.
  const completeUntyped = inCodeOnly((context) => {
    const locals = localCompletionSource(context)?.options ?? [];
    const others = locals.filter(({ label }) => !Object.hasOwn(data().params, label));
    return completeFromList([...params(), ...others])(context);
  });
  const complete: CompletionSource = (context) =>
    types.state === 'ready' ? completeTyped(script, context, params()) : completeUntyped(context);
  return [typescriptLanguage, inlineGlsl(glsl), typeChecks(script), completeWith(complete)];
}

export function languageFor(
  path: string,
  data: () => CompletionData,
  types: TypeClient,
): Extension {
  if (isScript(path)) return scriptSupport(path, data, types);
  return path.endsWith('.glsl') ? shaderSupport(path, data) : [];
}
