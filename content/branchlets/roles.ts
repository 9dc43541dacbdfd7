/** The quantities of this chapter, and the hue each keeps in prose, formulas, code and figures. */
export const roles = {
  guide: 'blue',
  place: 'purple',
  divergence: 'pink',
  direction: 'orange',
  wander: 'teal',
  levelling: 'blue',
  slope: 'red',
  grow: 'green',
  delay: 'red',
  midrib: 'orange',
  across: 'red',
  face: 'blue',
  light: 'gold',
  gap: 'red',
} as const;
