import type { Function as FunctionNode, Node, Program, Statement } from 'acorn';
import { ancestor } from 'acorn-walk';

/** A loop or a function, where the time is checked. */
export type GuardSite = [line: number, kind: 'loop' | 'call'];

/** Calls the watchdog in every loop and function, and notes each throw. No code changes its line. */
export function addGuards(code: string, tree: Program): { code: string; sites: GuardSite[] } {
  const sites: GuardSite[] = [];
  const before = new Map<number, string>();
  const after = new Map<number, string>();
  // The walk meets inner nodes first, so each new wrapper goes outside those already there.
  const wrap = (start: number, end: number, opening: string, closing: string): void => {
    before.set(start, opening + (before.get(start) ?? ''));
    after.set(end, (after.get(end) ?? '') + closing);
  };
  const addSite = (node: Node, kind: GuardSite[1]): number =>
    sites.push([node.loc?.start.line ?? 1, kind]) - 1;

  const guardLoop = (loop: Node & { body: Statement }, _: unknown, ancestors: Node[]): void => {
    const site = addSite(loop, 'loop');
    wrap(loop.body.start, loop.body.end, `{__guard.tick(${site});`, '}');
    // A label must stay right before its loop.
    let outer = ancestors.length - 1;
    while (ancestors[outer - 1].type === 'LabeledStatement') outer--;
    wrap(ancestors[outer].start, loop.end, `{__guard.enter(${site});`, '}');
  };
  const guardFunction = (node: FunctionNode): void => {
    const { body } = node;
    const tick = `__guard.tick(${addSite(node, 'call')})`;
    if (body.type === 'BlockStatement') wrap(body.start + 1, body.end, `${tick};`, '');
    else wrap(body.start, body.end, `(${tick},`, ')');
  };

  ancestor(tree, {
    ForStatement: guardLoop,
    ForInStatement: guardLoop,
    ForOfStatement: guardLoop,
    WhileStatement: guardLoop,
    DoWhileStatement: guardLoop,
    Function: guardFunction,
    ThrowStatement: ({ argument }) => wrap(argument.start, argument.end, ' __thrown((', '))'),
  });

  const cuts = [...new Set([0, ...before.keys(), ...after.keys()])].sort((a, b) => a - b);
  const pieces = cuts.map(
    (at, index) => (after.get(at) ?? '') + (before.get(at) ?? '') + code.slice(at, cuts[index + 1]),
  );
  return { code: pieces.join(''), sites };
}
