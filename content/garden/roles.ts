/** The quantities of this chapter, and the hue each keeps in prose, formulas, code and figures. */
export const roles = {
  meadow: 'green',
  ivy: 'teal',
  trees: 'red',
  forest: 'gold',
  gust: 'blue',
  front: 'blue',
} as const;
