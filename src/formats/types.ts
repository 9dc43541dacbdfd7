/** A file's name, which may include folders, and its contents. */
export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

export type Point = [x: number, y: number, z: number];

/** Red, green and blue in linear light, each from 0 to 1. */
export type Colour = readonly [red: number, green: number, blue: number];

export interface GuidePath {
  name: string;
  /** Two or more, with y up, and no point repeated at once. A loop ends on its first point. */
  points: Point[];
  length: number;
}

export interface Guides {
  paths: GuidePath[];
  /** A glTF's mesh named "leaf": its stalk at the origin, its tip at y = 1, its face towards +z. */
  leaf?: ModelPart;
  /** What the file holds that was left out, in sentences fit to show. */
  notes: string[];
}

/** Triangles: three numbers for each vertex, and three indices for each triangle. */
export interface Mesh {
  positions: Float32Array;
  indices: Uint32Array;
}

/** An encoded picture, such as the contents of a PNG file. */
export interface Texture {
  bytes: Uint8Array;
  mimeType: string;
}

/** One piece of a model, in its final shape and place. */
export interface ModelPart {
  name: string;
  /** Three numbers for each vertex. */
  positions: ArrayLike<number>;
  /** Three for each triangle, anticlockwise seen from the front. */
  indices: ArrayLike<number>;
  /** Three for each vertex. Missing or zero normals are worked out from the triangles. */
  normals?: ArrayLike<number>;
  /** Linear red, green and blue for each vertex. */
  colours?: ArrayLike<number>;
  /** Two for each vertex, with (0, 0) at the top left of the texture, as in glTF. */
  uvs?: ArrayLike<number>;
  texture?: Texture;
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
