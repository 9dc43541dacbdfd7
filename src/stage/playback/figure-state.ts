import type { Figure } from '../figure.ts';
import { defaultValues, type Value, type Values } from '../params.ts';
import { defaultView, type View } from '../view.ts';

/** Everything that decides a figure's picture, apart from the time. */
export interface FigureState {
  values: Values;
  view: View;
}

export function initialState(figure: Figure): FigureState {
  return { values: defaultValues(figure.params), view: { ...defaultView, ...figure.view } };
}

const sameValue = (a: Value, b: Value): boolean =>
  typeof a === 'object' && typeof b === 'object' ? a.every((x, axis) => x === b[axis]) : a === b;

const sameValues = (a: Values, b: Values): boolean =>
  Object.keys(a).every((name) => sameValue(a[name], b[name]));

/** Compares two states of one figure. */
export const sameState = (a: FigureState, b: FigureState): boolean =>
  sameValues(a.values, b.values) && sameValues(a.view, b.view);
