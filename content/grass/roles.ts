export const roles = {
  length: 'teal',
  radius: 'pink',
  angle: 'orange',
  gust: 'blue',
  twist: 'purple',
  viewer: 'red',
  side: 'gold',
} as const;
