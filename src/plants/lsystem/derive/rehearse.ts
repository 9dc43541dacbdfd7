import { LimitError } from '../errors.ts';
import type { Word } from '../word.ts';
import type { Clauses } from './clauses.ts';
import type { Matcher } from './matcher.ts';
import type { Run } from './run.ts';

/**
 * Chooses the next generation's rules without writing it, and refuses it if it is too large.
 * With `goingOn`, also refuses the generation after, if that would take too much work.
 * The last generation is as costly as all before it, so this halves the wait for a refusal.
 */
export function rehearse(
  { codes }: Word,
  { first }: Clauses,
  matcher: Matcher,
  run: Run,
  goingOn: boolean,
): void {
  const { limits, generation } = run;
  const { arity, cost } = run.program;
  let modules = 0;
  let parameters = 0;
  let nextWork = 0;
  for (let index = 0, offset = 0; index < codes.length; index++) {
    const code = codes[index];
    const clause = first[code];
    const outcome = clause && matcher.choose(clause, index, offset);
    modules += outcome ? outcome.codes.length : 1;
    parameters += outcome ? outcome.valueCount : arity[code];
    nextWork += cost[code] + (outcome ? outcome.addedWork : 0);
    if (modules > limits.modules) throw new LimitError('modules', limits, generation);
    if (parameters > limits.parameters) throw new LimitError('parameters', limits, generation);
    offset += arity[code];
  }
  if (goingOn && run.work + nextWork > limits.work)
    throw new LimitError('work', limits, generation + 1);
}
