import { Vector3 } from 'three';
import type { IndexedMesh } from '../../../src/plants/box-tree/solids.ts';

export type Edge = [from: number, to: number];

export interface MeshAudit {
  vertices: number;
  edges: number;
  faces: number;
  /** Edges with one triangle: the rim of a hole. */
  open: Edge[];
  /** Edges with three triangles or more. */
  nonManifold: Edge[];
  /** Edges whose two triangles run along them the same way, so that one faces inward. */
  flipped: Edge[];
  /** Positive for a closed mesh that faces outward. It means nothing for an open one. */
  volume: number;
}

/** Counts the triangles on every edge. A closed, well-wound mesh has nothing in the three lists. */
export function auditMesh({ points, indices }: IndexedMesh): MeshAudit {
  const audit: MeshAudit = {
    vertices: points.length,
    edges: 0,
    faces: indices.length / 3,
    open: [],
    nonManifold: [],
    flipped: [],
    volume: volumeOf({ points, indices }),
  };

  // File each side of each triangle under its lower vertex, as a linked list.
  const next = (corner: number): number => indices[corner % 3 === 2 ? corner - 2 : corner + 1];
  const latest = new Int32Array(points.length).fill(-1);
  const earlier = new Int32Array(indices.length);
  for (let corner = 0; corner < indices.length; corner++) {
    const low = Math.min(indices[corner], next(corner));
    earlier[corner] = latest[low];
    latest[low] = corner;
  }

  const [uses, balance] = [new Int32Array(points.length), new Int32Array(points.length)];
  for (let low = 0; low < points.length; low++) {
    for (let corner = latest[low]; corner >= 0; corner = earlier[corner]) {
      const high = Math.max(indices[corner], next(corner));
      uses[high]++;
      balance[high] += indices[corner] === low ? 1 : -1;
    }
    for (let corner = latest[low]; corner >= 0; corner = earlier[corner]) {
      const high = Math.max(indices[corner], next(corner));
      if (uses[high] === 0) continue;
      audit.edges++;
      if (uses[high] === 1) audit.open.push([low, high]);
      else if (uses[high] > 2) audit.nonManifold.push([low, high]);
      else if (balance[high] !== 0) audit.flipped.push([low, high]);
      uses[high] = balance[high] = 0;
    }
  }
  return audit;
}

/** Adds up the signed volumes of the tetrahedra that join each triangle to the origin. */
function volumeOf({ points, indices }: IndexedMesh): number {
  const cross = new Vector3();
  let volume = 0;
  for (let corner = 0; corner < indices.length; corner += 3) {
    cross.crossVectors(points[indices[corner + 1]], points[indices[corner + 2]]);
    volume += points[indices[corner]].dot(cross) / 6;
  }
  return volume;
}
