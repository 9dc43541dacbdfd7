export const forkWith = (files, rest = {}) => ({
  format: 1,
  name: 'A fork',
  origin: 'moss/cushion',
  entry: 'main.ts',
  tabs: ['main.ts'],
  files: { 'main.ts': '', ...files },
  values: {},
  view: {},
  ...rest,
});
