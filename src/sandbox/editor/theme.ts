import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const tint = (hue: string, percent: number): string =>
  `color-mix(in srgb, var(--${hue}) ${percent}%, transparent)`;

// As in the book's excerpts, syntax is set in greys and weights. Colour marks what can be dragged.
const syntax = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--faint)' },
  { tag: tags.keyword, fontWeight: '650' },
  { tag: tags.number, color: 'var(--green)' },
]);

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
  '&.cm-focused .cm-activeLine': { background: tint('ink', 5) },
  '&.cm-focused .cm-matchingBracket': { background: tint('green', 22) },
  '.cm-searchMatch': { background: tint('gold', 25) },
  '.cm-searchMatch-selected': { background: tint('orange', 40) },
  '.cm-lintRange-error': {
    background: tint('red', 14),
    textDecoration: 'underline wavy var(--red) 1px',
  },

  '.cm-panels': { border: '0', background: 'var(--wash)', color: 'inherit' },
  '.cm-panel.cm-search': { borderTop: '1px solid var(--rule)', font: '0.85rem var(--text)' },
  '.cm-panel.cm-search label': { fontSize: 'inherit' },
  '.cm-panel.cm-search [name=close]': { width: '1.5rem', height: '1.5rem', color: 'inherit' },
  '.cm-textfield, .cm-button': field,
  '.cm-tooltip': { ...field, padding: '0', overflow: 'hidden', boxShadow: '0 2px 8px #0002' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { fontFamily: 'var(--code)' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': {
    background: tint('green', 22),
    color: 'inherit',
  },
  '.cm-completionDetail': { color: 'var(--faint)', fontFamily: 'var(--text)' },

  '&.cm-merge-b .cm-changedLine': { background: tint('green', 14) },
  '&.cm-merge-b .cm-changedText': { background: tint('green', 26) },
  '.cm-deletedChunk': { padding: '0', background: tint('red', 12) },
  '.cm-deletedChunk .cm-deletedText': { background: tint('red', 24) },
  '.cm-collapsedLines': {
    background: tint('ink', 5),
    color: 'var(--faint)',
    fontFamily: 'var(--text)',
  },

  '.cm-collapsedLines:before, .cm-collapsedLines:after': { display: 'none' },

  '&:not(.cm-focused) .cm-tooltip': { display: 'none' },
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

export const theme = [baseTheme, syntaxHighlighting(syntax)];
