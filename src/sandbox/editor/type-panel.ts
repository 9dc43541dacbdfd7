// A strip under the code gives a type error's message with no need to hover.
import type { Diagnostic } from '@codemirror/lint';
import type { EditorState, Extension } from '@codemirror/state';
import { EditorView, keymap, type Panel, showPanel } from '@codemirror/view';
import { element } from '../../stage/dom.ts';
import type { TypeClient } from '../types/client.ts';
import { diagnosticsOf } from './diagnostics.ts';

const typeErrors = (state: EditorState): Diagnostic[] =>
  diagnosticsOf(state).filter(({ source }) => source === 'TypeScript');

/** Moves the cursor to the error after it, or else to the first. */
function goToNextError(view: EditorView): boolean {
  const errors = typeErrors(view.state);
  const next = errors.find(({ from }) => from > view.state.selection.main.head) ?? errors.at(0);
  if (!next) return false;
  view.dispatch({ selection: { anchor: next.from }, scrollIntoView: true });
  view.focus();
  return true;
}

/** The message, and the label of its button. */
function statusOf(state: EditorState, types: TypeClient): [string, string?] {
  if (types.state === 'loading') return ['Loading the type checks…'];
  if (types.state === 'failed')
    return ['The type checks are unavailable. Run still works.', 'Try again'];

  const errors = typeErrors(state);
  if (errors.length === 0) return [''];
  const line = state.doc.lineAt(state.selection.main.head);
  const onLine = errors.filter(({ from, to }) => from <= line.to && to >= line.from);
  const error =
    onLine.findLast(({ from }) => from <= state.selection.main.head) ?? onLine[0] ?? errors[0];
  const text = `Line ${state.doc.lineAt(error.from).number}: ${error.message}`;
  return [text, errors.length > 1 ? `Next of ${errors.length}` : 'Show'];
}

function createPanel(
  view: EditorView,
  types: TypeClient,
  retry: (view: EditorView) => void,
): Panel {
  const message = element('span', { ariaLive: 'polite' });
  const action = element('button', { type: 'button', className: 'action' });
  const dom = element('div', { className: 'cm-type-status' }, message, action);
  action.onclick = () => {
    if (types.state !== 'failed') return goToNextError(view);
    retry(view);
    view.focus();
  };
  const update = (): void => {
    const [text, label = ''] = statusOf(view.state, types);
    // Setting the same text again would have it read out again.
    if (message.textContent !== text) message.textContent = text;
    if (action.textContent !== label) action.textContent = label;
    action.hidden = !label;
    dom.dataset.state = types.state;
  };
  return { dom, update, mount: update };
}

export const typePanel = (types: TypeClient, retry: (view: EditorView) => void): Extension => [
  showPanel.of((view) => createPanel(view, types, retry)),
  keymap.of([{ key: 'F8', run: goToNextError }]),
];
