// The last run and the type checks each underline errors, and neither clears the other's.
import { type Diagnostic, forEachDiagnostic, setDiagnostics } from '@codemirror/lint';
import type { EditorState, TransactionSpec } from '@codemirror/state';

type Source = 'Last run' | 'TypeScript';

/** The diagnostics in order, at the places that edits have moved them to. */
export function diagnosticsOf(state: EditorState): Diagnostic[] {
  const found: Diagnostic[] = [];
  forEachDiagnostic(state, (diagnostic, from, to) => found.push({ ...diagnostic, from, to }));
  return found.sort((a, b) => a.from - b.from);
}

export const replaceDiagnostics = (
  state: EditorState,
  source: Source,
  errors: Omit<Diagnostic, 'severity'>[],
): TransactionSpec =>
  setDiagnostics(state, [
    ...diagnosticsOf(state).filter((diagnostic) => diagnostic.source !== source),
    ...errors.map((error) => ({ ...error, source, severity: 'error' as const })),
  ]);
