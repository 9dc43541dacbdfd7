// What the plants hand to the writers in src/formats, and what the readers hand back.

/** Red, green and blue in linear light, each from 0 to 1. */
export type Colour = readonly [red: number, green: number, blue: number];

/** An encoded picture, such as the contents of a PNG file. */
export interface EncodedImage {
  bytes: Uint8Array;
  mimeType: string;
}

/** Triangles as they stand, with whatever a shader does to them already done. */
export interface ModelPart {
  name: string;
  /** x, y and z of each vertex. */
  positions: Float32Array;
  /** Three for each triangle, anticlockwise from outside. */
  indices: Uint32Array;
  /** Three for each vertex. A writer works out missing or zero normals from the triangles. */
  normals?: Float32Array;
  /** Linear red, green and blue of each vertex. */
  colours?: Float32Array;
  /** Two for each vertex, with (0, 0) at the top left of the texture, as in glTF. */
  uvs?: Float32Array;
  texture?: EncodedImage;
  doubleSided?: boolean;
}

/** A flat shape, with y up: a line if it has a stroke, a polygon if it has a fill, or both. */
export interface FlatShape {
  points: readonly (readonly [x: number, y: number, ...rest: number[]])[];
  /** Colours are linear, or CSS text such as "#4a7c2f". */
  stroke?: Colour | string;
  fill?: Colour | string;
  /** The width of the stroke, in the units of the points. */
  width?: number;
  /** Whether the stroke returns to its first point. It always does round a fill. */
  closed?: boolean;
}
