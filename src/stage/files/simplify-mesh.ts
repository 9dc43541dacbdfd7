import { Box3, Vector3 } from 'three';
import type { EmbeddedMesh } from '../../imported/embedded-file.ts';
import type { ModelPart } from '../../plants/core/model.ts';
import { pluralise } from '../../text/pluralise.ts';
import { rounded } from './simplify-curves.ts';

type Surface = Pick<ModelPart, 'positions' | 'indices' | 'colours' | 'uvs'>;

/** A mesh of at most `most` vertices, since a figure draws it hundreds of times over. */
export function embedMesh(
  mesh: Surface,
  what: string,
  most: number,
  notes: string[],
): EmbeddedMesh {
  const vertices = mesh.positions.length / 3;
  let groups = Array.from({ length: vertices }, (_, vertex) => [vertex]);
  let indices = [...mesh.indices];
  const fits = (): boolean => groups.length <= most && indices.length <= 3 * 3 * most;
  if (!fits()) {
    for (let cells = 48; !fits(); cells = Math.floor(0.8 * cells)) {
      ({ groups, indices } = clusterVertices(mesh, cells));
    }
    const before = pluralise(vertices, 'vertex', 'vertices');
    notes.push(`The ${what} is simplified from ${before} to ${groups.length}.`);
  }

  const means = (values: Float32Array, width: number): number[] =>
    groups.flatMap((group) =>
      Array.from({ length: width }, (_, axis) =>
        rounded(group.reduce((sum, at) => sum + values[width * at + axis], 0) / group.length),
      ),
    );
  const { positions, colours, uvs } = mesh;
  return {
    positions: means(positions, 3),
    indices,
    colours: colours && means(colours, 3),
    uvs: uvs && means(uvs, 2),
  };
}

/** Merges the vertices that share a cell of a grid over the mesh's face. */
function clusterVertices(mesh: Surface, cells: number): { groups: number[][]; indices: number[] } {
  const bounds = new Box3().setFromArray(mesh.positions);
  const point = new Vector3();
  const groupOfCell = new Map<string, number>();
  const groups: number[][] = [];
  const groupOf = Array.from({ length: mesh.positions.length / 3 }, (_, vertex) => {
    const { x, y } = bounds.getParameter(point.fromArray(mesh.positions, 3 * vertex), point);
    const cell = `${Math.round((x * cells) / 2)},${Math.round(y * cells)}`;
    const group = groupOfCell.get(cell) ?? groups.push([]) - 1;
    groupOfCell.set(cell, group);
    groups[group].push(vertex);
    return group;
  });

  const triangles = new Map<string, number[]>();
  for (let at = 0; at < mesh.indices.length; at += 3) {
    const corners = [0, 1, 2].map((corner) => groupOf[mesh.indices[at + corner]]);
    if (new Set(corners).size === 3) triangles.set([...corners].sort().join(), corners);
  }
  return { groups, indices: [...triangles.values()].flat() };
}
