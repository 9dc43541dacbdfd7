import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { type Tag, tags } from '@lezer/highlight';
import type { Hue } from '../../stage/palette.ts';

const tint = (hue: string, percent: number): string =>
  `color-mix(in srgb, var(--${hue}) ${percent}%, transparent)`;

/** Green is kept for numbers, which can be dragged, and red for errors. */
export const syntaxHues: [Hue, Tag[]][] = [
  ['faint', [tags.comment]],
  ['purple', [tags.keyword, tags.bool, tags.atom, tags.meta]],
  ['green', [tags.number]],
  ['orange', [tags.string, tags.regexp]],
  ['teal', [tags.typeName, tags.className]],
  [
    'blue',
    [
      tags.function(tags.variableName),
      tags.function(tags.definition(tags.variableName)),
      tags.function(tags.propertyName),
      tags.standard(tags.variableName),
    ],
  ],
  // A template string may be a shader, which has colours of its own.
  ['ink', [tags.special(tags.string)]],
];

export const syntaxColours = HighlightStyle.define(
  syntaxHues.map(([hue, tag]) => ({ tag, color: `var(--${hue})` })),
);

/** The hues have too little contrast on a tint, so tinted code is set in ink. */
const tinted = (hue: Hue, percent: number): Record<string, string | Record<string, string>> => ({
  background: tint(hue, percent),
  '&, & span': { color: 'var(--ink)' },
});

const field = {
  padding: '0.2em 0.5em',
  border: '1px solid var(--rule)',
  borderRadius: '0.3em',
  background: 'var(--paper)',
  color: 'inherit',
  font: 'inherit',
};

const baseTheme = EditorView.theme({
  '&': { height: '100%', fontSize: 'var(--code-size)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: '1em / 1.55 var(--code)', scrollbarWidth: 'thin' },
  '.cm-content': {
    padding: '0.6rem 0 4rem',
    caretColor: 'var(--ink)',
    fontVariantLigatures: 'none',
  },
  '.cm-line': { padding: '0 0.6rem 0 var(--hang)', textIndent: 'calc(-1 * var(--hang))' },
  '.cm-gutters': { border: '0', background: 'var(--wash)', color: 'var(--faint)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '2.8rem', padding: '0 0.9rem 0 0' },
  '.cm-activeLine': { background: 'none' },
  '&.cm-focused .cm-activeLine': { background: 'var(--paper)' },
  '&.cm-focused .cm-matchingBracket': { background: tint('green', 22) },
  '.cm-searchMatch': tinted('gold', 25),
  '.cm-searchMatch-selected': tinted('orange', 40),
  '.cm-lintRange-error': {
    backgroundImage: 'none',
    textDecoration: 'underline wavy var(--red) 1px',
    textDecorationSkipInk: 'none',
    textUnderlineOffset: '0.2em',
  },
  '.cm-lintPoint-error:after': { borderBottomColor: 'var(--red)' },
  '.cm-run-error': tinted('red', 14),

  '.cm-panels': { border: '0', background: 'var(--wash)', color: 'inherit' },
  '.cm-panel.cm-search': { borderTop: '1px solid var(--rule)', font: '0.85rem var(--text)' },
  '.cm-panel.cm-search label': { fontSize: 'inherit' },
  '.cm-panel.cm-search [name=close]': { width: '1.5rem', height: '1.5rem', color: 'inherit' },
  '.cm-textfield, .cm-button': field,
  '.cm-tooltip': { ...field, padding: '0', boxShadow: '0 2px 8px #0002' },
  '.cm-tooltip-hover, .cm-tooltip.cm-completionInfo': {
    maxWidth: 'min(34rem, 80vw)',
    maxHeight: '14rem',
    padding: '0',
    overflowY: 'auto',
  },
  // Narrow enough to go beside the list.
  '.cm-tooltip.cm-completionInfo': { maxWidth: 'min(20rem, 80vw)' },
  '.cm-tooltip-section:not(:first-child)': { borderColor: 'var(--rule)' },
  '.cm-symbol-info, .cm-diagnostic': {
    padding: '0.35rem 0.6rem',
    font: '0.85rem / 1.35 var(--text)',
    whiteSpace: 'pre-wrap',
    overflowWrap: 'anywhere',
  },
  '.cm-symbol-info code': { font: '0.75rem / 1.4 var(--code)' },
  '.cm-symbol-info p': { margin: '0.3rem 0 0' },
  '.cm-diagnostic-error': { borderLeft: '3px solid var(--red)' },
  '.cm-diagnosticSource': { color: 'var(--faint)', fontSize: '0.75rem', opacity: '1' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { minWidth: '10rem', fontFamily: 'var(--code)' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': {
    background: tint('green', 22),
    color: 'inherit',
  },
  '.cm-completionDetail': { color: 'var(--faint)', fontFamily: 'var(--text)' },

  '&.cm-merge-b .cm-changedLine': tinted('green', 14),
  '&.cm-merge-b .cm-changedText': { background: tint('green', 26) },
  '.cm-deletedChunk': { padding: '0', ...tinted('red', 12) },
  '.cm-deletedChunk .cm-deletedText': { background: tint('red', 24) },
  '.cm-collapsedLines': {
    background: tint('ink', 5),
    color: 'var(--faint)',
    fontFamily: 'var(--text)',
  },

  '.cm-collapsedLines:before, .cm-collapsedLines:after': { display: 'none' },

  '.cm-ruler': { overflow: 'hidden' },
  '&:not(.cm-focused) .cm-ruler': { display: 'none' },
  '.cm-scrubber': {
    width: '7rem',
    height: '1.5rem',
    background:
      'repeating-linear-gradient(to right, var(--green) 0 1px, transparent 0 8px) var(--shift, 0) 50% / 8px 40% repeat-x var(--paper)',
    cursor: 'ew-resize',
    touchAction: 'none',
  },
  '.cm-swatch': {
    width: '1em',
    height: '1em',
    margin: '0 0.3em 0 0',
    padding: '0',
    border: '0',
    verticalAlign: '-0.15em',
    cursor: 'pointer',
    background: 'none',
  },
  '.cm-swatch::-webkit-color-swatch-wrapper': { padding: '0' },
  '.cm-swatch::-webkit-color-swatch': { border: '0', borderRadius: '50%' },
});

export const theme = [baseTheme, syntaxHighlighting(syntaxColours)];
