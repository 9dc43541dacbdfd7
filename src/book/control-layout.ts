import { hasControl, type Param, type Params } from '../stage/params.ts';

/** About how many letters of the controls' type go across a phone. */
const LETTERS_ACROSS = 46;
const READING_LETTERS = 5;
const SWITCH_LETTERS = 5;

/** Where a figure's controls will stand. The page reserves their room, so nothing moves when they come. */
export interface ControlLayout {
  /** On a wide stage, which holds four to a row. */
  rows: number;
  narrowRows: number;
  /** The least share of a narrow row that a control takes, which keeps the rows even. */
  narrowShare: number;
}

function lettersOf(param: Param): number {
  const { length } = param.label;
  if ('options' in param) return Math.max(length, ...param.options.map((one) => one.length + 5));
  const slides = 'min' in param && param.control !== 'switch';
  return slides
    ? length + READING_LETTERS + (param.unit?.length ?? 0)
    : Math.max(length, SWITCH_LETTERS);
}

export function layOutControls(params: Params): ControlLayout {
  const controls = Object.values(params).filter(hasControl);
  const letters = controls.reduce((sum, param) => sum + lettersOf(param), 0);
  const narrowRows = Math.ceil(letters / LETTERS_ACROSS);
  const perRow = Math.ceil(controls.length / narrowRows);
  return {
    rows: Math.ceil(controls.length / 4),
    narrowRows,
    // Just too much for one more to join the row. A row of four is full without help.
    narrowShare: narrowRows > 1 && perRow < 4 ? 1 / (perRow + 1) : 0,
  };
}
