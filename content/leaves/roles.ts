export const roles = {
  base: 'orange',
  tip: 'blue',
  curve: 'green',
  probe: 'pink',
  root: 'purple',
  depth: 'teal',
  wrong: 'red',
  first: 'gold',
  second: 'teal',
} as const;
