// Colours a template string that is marked /* glsl */ as the shader that it is.
import { type Language, syntaxTree } from '@codemirror/language';
import { type EditorState, type Extension, Prec, type Range, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import { highlightTree } from '@lezer/highlight';
import { syntaxColours } from './theme.ts';

function highlightShaders(state: EditorState, glsl: Language): DecorationSet {
  const marks: Range<Decoration>[] = [];
  const tree = syntaxTree(state);
  for (const match of state.doc.toString().matchAll(/\/\* glsl \*\/\s*`/g)) {
    const start = match.index + match[0].length;
    const template = tree.resolveInner(start, -1);
    if (template.name !== 'TemplateString') continue;

    // What is inside `${}` is TypeScript, and keeps its colours.
    let text = state.sliceDoc(start, template.to - 1);
    for (const { from, to } of template.getChildren('Interpolation')) {
      text = text.slice(0, from - start) + ' '.repeat(to - from) + text.slice(to - start);
    }
    highlightTree(glsl.parser.parse(text), syntaxColours, (from, to, classes) => {
      marks.push(Decoration.mark({ class: classes }).range(start + from, start + to));
    });
  }
  return Decoration.set(marks);
}

export const inlineGlsl = (glsl: Language): Extension =>
  StateField.define({
    create: (state) => highlightShaders(state, glsl),
    update: (marks, { startState, state }) =>
      syntaxTree(startState) === syntaxTree(state) ? marks : highlightShaders(state, glsl),
    // The highest marks are the innermost, and so win over the string's own colour.
    provide: (field) => Prec.highest(EditorView.decorations.from(field)),
  });
