import { TooMuchToDrawError } from '../errors.ts';
import { GRAMMAR_LIMITS } from '../limits.ts';

/** An indexed triangle mesh. Triangles wind anticlockwise, seen from outside. */
export interface TurtleMeshArrays {
  positions: Float32Array;
  normals: Float32Array;
  indices: Uint32Array;
  /** For each vertex, how far it lies from the root along the plant. */
  distances: Float32Array;
  /** For each vertex, the turtle's colour index. */
  colours: Uint8Array;
  /** For each vertex, the index of the segment or polygon that it belongs to. */
  owners: Uint32Array;
}

/** Fills the arrays of a mesh whose size is known beforehand. */
export class MeshWriter {
  readonly mesh: TurtleMeshArrays;
  vertexCount = 0;
  indexCount = 0;

  constructor(vertices: number, triangles: number) {
    if (vertices > GRAMMAR_LIMITS.vertices) {
      throw new TooMuchToDrawError(vertices, 'vertices', GRAMMAR_LIMITS.vertices);
    }
    this.mesh = {
      positions: new Float32Array(vertices * 3),
      normals: new Float32Array(vertices * 3),
      indices: new Uint32Array(triangles * 3),
      distances: new Float32Array(vertices),
      colours: new Uint8Array(vertices),
      owners: new Uint32Array(vertices),
    };
  }

  /** Allocates the next `count` vertices for one owner, and returns the index of the first. */
  allocate(count: number, owner: number, colour: number, distance: number): number {
    const { owners, colours, distances } = this.mesh;
    const first = this.vertexCount;
    for (let vertex = first; vertex < first + count; vertex++) {
      owners[vertex] = owner;
      colours[vertex] = colour;
      distances[vertex] = distance;
    }
    this.vertexCount += count;
    return first;
  }

  triangle(a: number, b: number, c: number): void {
    const { indices } = this.mesh;
    const at = this.indexCount;
    indices[at] = a;
    indices[at + 1] = b;
    indices[at + 2] = c;
    this.indexCount += 3;
  }
}
