import { blendParam, type Params, type Values } from '../stage/params.ts';
import type { FigureState } from '../stage/playback/figure-state.ts';
import type { View } from '../stage/view.ts';

/** What a step or a phrase changes. */
export interface StatePatch {
  values: Values;
  view: Partial<View>;
}

/** The scroll offsets between which a step's values hold exactly. */
export interface HoldRange {
  from: number;
  to: number;
}

/** Each step keeps what the steps before it set. */
export function applyPatches(initial: FigureState, patches: StatePatch[]): FigureState[] {
  let { values, view } = initial;
  return patches.map((patch) => {
    values = { ...values, ...patch.values };
    view = { ...view, ...patch.view };
    return { values, view };
  });
}

/** Where a scroll offset falls among the steps: 2 on the third step, 2.5 halfway to the fourth. */
export function stepPosition(holds: HoldRange[], offset: number): number {
  const next = holds.findIndex((hold) => offset <= hold.to);
  if (next < 0) return holds.length - 1;
  if (next === 0 || offset >= holds[next].from) return next;
  const leaving = holds[next - 1].to;
  const fraction = (offset - leaving) / (holds[next].from - leaving);
  // Half smoothstep, half linear: soft at both ends, without a rush in the middle.
  return next - 1 + (fraction + fraction * fraction * (3 - 2 * fraction)) / 2;
}

export function blendStates(
  params: Params,
  from: FigureState,
  to: FigureState,
  fraction: number,
): FigureState {
  const blendAll = <V extends Values>(declared: Params, a: V, b: V): V =>
    Object.fromEntries(
      Object.keys(b).map((name) => [name, blendParam(declared, name, a[name], b[name], fraction)]),
    ) as V;
  return {
    values: blendAll(params, from.values, to.values),
    view: blendAll({}, from.view, to.view),
  };
}

export function stateAt(params: Params, states: FigureState[], position: number): FigureState {
  const index = Math.floor(position);
  const next = Math.min(index + 1, states.length - 1);
  return blendStates(params, states[index], states[next], position - index);
}
