import type { Inks } from '../botany/lsystem/flatten';
import type { Colour } from '../botany/model';
import { leafColour, woodColour } from './grammar-colours';

const asColour = ([red, green, blue]: number[]): Colour => [red, green, blue];

/** A GrammarPlant's colours, for a flat drawing of it. */
export const grammarInks: Inks = {
  line: (index) => asColour(woodColour(index, 0)),
  fill: (index, polygon) => asColour(leafColour(index, polygon, false)),
};
