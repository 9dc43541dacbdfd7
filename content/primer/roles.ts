export const roles = {
  vertex: 'blue',
  index: 'orange',
  normal: 'teal',
  attribute: 'blue',
  uniform: 'red',
  varying: 'purple',
  instance: 'orange',
  hash: 'teal',
  camera: 'blue',
} as const;
