import type { Colour } from '../../core/model.ts';
import { leafColour, woodColour } from './colours.ts';
import type { Inks } from './flatten.ts';

const asColour = ([red, green, blue]: number[]): Colour => [red, green, blue];

/** A GrammarPlant's colours, for a flat drawing of it. */
export const grammarInks: Inks = {
  line: (index) => asColour(woodColour(index, 0)),
  fill: (index, polygon) => asColour(leafColour(index, polygon, false)),
};
