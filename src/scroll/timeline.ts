import { blendParam, type Params, type Values } from '../stage/params.ts';
import type { Shot } from '../stage/playback/shot.ts';
import type { View } from '../stage/view.ts';

/** What a step or a phrase changes. */
export interface Cue {
  values: Values;
  view: Partial<View>;
}

/** The scroll offsets between which a step's values hold exactly. */
export interface Hold {
  from: number;
  to: number;
}

/** Each step keeps what the steps before it set. */
export function accumulate(opening: Shot, cues: Cue[]): Shot[] {
  let { values, view } = opening;
  return cues.map((cue) => {
    values = { ...values, ...cue.values };
    view = { ...view, ...cue.view };
    return { values, view };
  });
}

/** Where a scroll offset falls among the steps: 2 on the third step, 2.5 halfway to the fourth. */
export function stepPosition(holds: Hold[], offset: number): number {
  const next = holds.findIndex((hold) => offset <= hold.to);
  if (next < 0) return holds.length - 1;
  if (next === 0 || offset >= holds[next].from) return next;
  const leaving = holds[next - 1].to;
  const fraction = (offset - leaving) / (holds[next].from - leaving);
  // Half smoothstep, half linear: soft at both ends, without a rush in the middle.
  return next - 1 + (fraction + fraction * fraction * (3 - 2 * fraction)) / 2;
}

export function blendShots(params: Params, from: Shot, to: Shot, fraction: number): Shot {
  const blendAll = <V extends Values>(declared: Params, a: V, b: V): V =>
    Object.fromEntries(
      Object.keys(b).map((name) => [name, blendParam(declared, name, a[name], b[name], fraction)]),
    ) as V;
  return {
    values: blendAll(params, from.values, to.values),
    view: blendAll({}, from.view, to.view),
  };
}

export function shotAt(params: Params, shots: Shot[], position: number): Shot {
  const index = Math.floor(position);
  const next = Math.min(index + 1, shots.length - 1);
  return blendShots(params, shots[index], shots[next], position - index);
}
