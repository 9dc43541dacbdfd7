export const roles = {
  base: 'orange',
  tip: 'blue',
  curve: 'green',
  probe: 'pink',
  root: 'purple',
  distance: 'teal',
  wrong: 'red',
  firstRound: 'gold',
  secondRound: 'teal',
} as const;
