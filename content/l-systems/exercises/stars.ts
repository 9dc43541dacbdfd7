import type { Solution } from '../../../src/sandbox/solution.ts';

export default {
  edits: [
    {
      file: 'src/plants/heart-tree/shapes.ts',
      find: '  const shape: UnitShape = { positions: [], normals: [], indices: [] };\n  for (const [x, y] of [[0, -0.2], ...angles.map(heartOutline)]) {',
      replace: `  // Ten corners, near and far by turns, clockwise around the middle of the fan.
  angles.length = 10;
  const star = angles.map((_, corner) => {
    const [angle, radius] = [(Math.PI * corner) / 5, corner % 2 ? 0.65 : 0.27];
    return [radius * Math.sin(angle), radius * Math.cos(angle) - 0.2];
  });
  const shape: UnitShape = { positions: [], normals: [], indices: [] };
  for (const [x, y] of [[0, -0.2], ...star]) {`,
    },
  ],
  values: { generation: 6, density: 1, hearts: '#e8541e' },
} satisfies Solution;
