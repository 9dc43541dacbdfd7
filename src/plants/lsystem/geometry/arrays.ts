// From a turtle's drawing to the arrays of a GrammarPlant. It needs no renderer, so a worker can do it.
import { demandsOf } from '../../core/options.ts';
import type { Vector } from '../grammar.ts';
import type { Skeleton } from '../turtle/interpret.ts';
import { leafColour, woodColour } from './colours.ts';
import type { MeshArrays } from './mesh-writer.ts';
import { polygonMesh } from './polygon-mesh.ts';
import { tubeMesh, type TubeOptions } from './tubes.ts';

export interface PartArrays {
  positions: Float32Array;
  normals: Float32Array;
  colours: Float32Array;
  /** Four numbers a vertex each: see shaders/lsystem/grow.vert.glsl. */
  sources: Float32Array;
  anchors: Float32Array;
  indices: Uint32Array;
}

export interface GrammarArrays {
  wood: PartArrays;
  leaves: PartArrays;
  bounds: { min: Vector; max: Vector };
}

export interface GrammarArraysOptions extends TubeOptions {
  /** The longest side of the box around the drawing, once it is scaled. */
  size?: number;
  /** Keeps the turtle's start at y = 0, even if some of the drawing hangs lower. */
  rooted?: boolean;
}

/** The last tip is reached at this value of `grow`, which leaves its leaves time to open. */
const LAST_BIRTH = 0.9;

/** Scales a drawing to `size`, stands it on y = 0, and gives every vertex a colour and a birth. */
export function grammarArrays(
  skeleton: Skeleton,
  options: GrammarArraysOptions = {},
): GrammarArrays {
  const { segments, polygons, reach } = skeleton;
  const { min, max } = skeleton.bounds;
  const { size = 1, rooted = false } = options;
  demandsOf('A plant')(size > 0 && size < Infinity, 'size', 'above 0', size);
  const extent = Math.max(max[0] - min[0], max[1] - min[1], max[2] - min[2]) || 1;
  const bounds: GrammarArrays['bounds'] = { min: [0, 0, 0], max: [0, 0, 0] };

  const fit = (from: Float32Array, index: number, to: Float32Array, at: number): void => {
    for (let axis = 0; axis < 3; axis++) {
      const value =
        ((from[3 * index + axis] - (axis === 1 && !rooted ? min[1] : 0)) * size) / extent;
      to[at + axis] = value;
      if (value < bounds.min[axis]) bounds.min[axis] = value;
      if (value > bounds.max[axis]) bounds.max[axis] = value;
    }
  };
  const mark = (
    from: Float32Array,
    index: number,
    distance: number,
    to: Float32Array,
    vertex: number,
  ): void => {
    fit(from, index, to, 4 * vertex);
    to[4 * vertex + 3] = (LAST_BIRTH * distance) / (reach || 1);
  };
  const begin = ({ positions, normals, indices, owners }: MeshArrays): PartArrays => {
    for (let vertex = 0; vertex < owners.length; vertex++)
      fit(positions, vertex, positions, 3 * vertex);
    const [sources, anchors] = [0, 1].map(() => new Float32Array(4 * owners.length));
    return {
      positions,
      normals,
      indices,
      sources,
      anchors,
      colours: new Float32Array(positions.length),
    };
  };

  const tubes = tubeMesh(skeleton, { ...options, minRadius: options.minRadius ?? extent / 750 });
  const wood = begin(tubes);
  tubes.owners.forEach((segment, vertex) => {
    const [start, distance] = [segments.distances[segment], tubes.distances[vertex]];
    mark(segments.starts, segment, start, wood.sources, vertex);
    mark(
      distance > start ? segments.ends : segments.starts,
      segment,
      distance,
      wood.anchors,
      vertex,
    );
    wood.colours.set(woodColour(tubes.colours[vertex], distance / reach), 3 * vertex);
  });

  const blades = polygonMesh(skeleton);
  const leaves = begin(blades);
  blades.owners.forEach((polygon, vertex) => {
    const [stalk, distance] = [polygons.firstCorner[polygon], polygons.distances[polygon]];
    mark(polygons.corners, stalk, distance, leaves.sources, vertex);
    mark(polygons.corners, stalk, distance, leaves.anchors, vertex);
    leaves.colours.set(leafColour(blades.colours[vertex], polygon, vertex === stalk), 3 * vertex);
  });
  return { wood, leaves, bounds };
}
