/** The quantities of this chapter, and the hue each keeps in prose, formulas, code and figures. */
export const roles = {
  vertex: 'blue',
  first: 'teal',
  second: 'gold',
  normal: 'orange',
  fault: 'red',
  open: 'orange',
  texture: 'purple',
  tip: 'green',
  width: 'pink',
  centre: 'blue',
  spoke: 'pink',
} as const;
