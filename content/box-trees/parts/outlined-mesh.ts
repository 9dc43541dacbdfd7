import {
  BufferGeometry,
  Color,
  DoubleSide,
  Float32BufferAttribute,
  MeshLambertMaterial,
  type Texture,
  Triangle,
  Vector3,
} from 'three';
import type { IndexedMesh } from '../../../src/plants/box-tree/solids.ts';
import { ShapedMesh } from '../../../src/plants/core/shaped.mesh.ts';
import { liveUniform } from '../../../src/plants/core/wind-uniforms.ts';
import fragment from './outlined-mesh.frag.glsl?raw';
import vertex from './outlined-mesh.vert.glsl?raw';
import { TIMBER } from './studio.ts';

export interface SurfaceOptions {
  /** The colour of each triangle, by its number. */
  colour?: (triangle: number) => string;
  /** A normal for each point. Without them every face is flat. */
  normals?: Vector3[];
  /** Texture coordinates for each point. */
  uvs?: number[][];
}

/** A small mesh with its triangles outlined and its inside dark, rebuilt whenever it changes. */
export class OutlinedMesh extends ShapedMesh<MeshLambertMaterial> {
  edgeOpacity = 0.85;

  constructor(map: Texture | null = null) {
    const material = new MeshLambertMaterial({ vertexColors: true, side: DoubleSide, map });
    super(new BufferGeometry(), material, { vertex: [vertex], fragment: [fragment], uniforms: {} });
    this.shape.uniforms.edgeWidth = liveUniform(() => 0.7 * Math.min(devicePixelRatio, 2));
    this.shape.uniforms.edgeOpacity = liveUniform(() => this.edgeOpacity);
    this.receiveShadow = false;
  }

  show(
    { points, indices }: IndexedMesh,
    { colour = () => TIMBER, normals, uvs }: SurfaceOptions = {},
  ): void {
    const attribute = (
      size: number,
      read: (index: number, at: number) => Iterable<number>,
    ): Float32BufferAttribute =>
      new Float32BufferAttribute(
        indices.flatMap((index, at) => [...read(index, at)]),
        size,
      );
    const flat = (at: number): Vector3 => {
      const [a, b, c] = indices.slice(at - (at % 3), at - (at % 3) + 3).map((i) => points[i]);
      return Triangle.getNormal(a, b, c, new Vector3());
    };

    this.geometry.dispose();
    this.geometry = new BufferGeometry()
      .setAttribute(
        'position',
        attribute(3, (index) => points[index]),
      )
      .setAttribute(
        'normal',
        attribute(3, (index, at) => normals?.[index] ?? flat(at)),
      )
      .setAttribute(
        'uv',
        attribute(2, (index) => uvs?.[index] ?? [0, 0]),
      )
      .setAttribute(
        'color',
        attribute(3, (_, at) => new Color(colour(Math.floor(at / 3)))),
      )
      .setAttribute(
        'barycentric',
        attribute(3, (_, at) => [0, 1, 2].map((k) => Number(k === at % 3))),
      );
  }

  override dispose(): void {
    super.dispose();
    this.material.map?.dispose();
  }
}
