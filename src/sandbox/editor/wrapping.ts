// A long line wraps, and hangs under its own indent so that the code keeps its shape.
import { Decoration, EditorView } from '@codemirror/view';

const hanging = EditorView.decorations.compute(['doc'], ({ doc }) => {
  const marks = Array.from({ length: doc.lines }, (_, index) => {
    const { from, text } = doc.line(index + 1);
    const style = `--hang: ${Math.min(Math.max(0, text.search(/\S/)), 12) + 2}ch`;
    return Decoration.line({ attributes: { style } }).range(from);
  });
  return Decoration.set(marks);
});

export const wrapping = [EditorView.lineWrapping, hanging];
