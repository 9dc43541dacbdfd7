/** Triangles as they stand, with whatever a shader does to them already done. */
export interface ModelPart {
  name: string;
  /** x, y and z of each vertex. */
  positions: Float32Array;
  normals: Float32Array;
  /** Linear red, green and blue of each vertex. */
  colours: Float32Array;
  /** Three for each triangle, anticlockwise from outside. */
  indices: Uint32Array;
  doubleSided?: boolean;
}
