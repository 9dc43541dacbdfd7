import {
  Box3,
  BufferAttribute,
  type Color,
  InstancedBufferAttribute,
  InstancedBufferGeometry,
  type MeshLambertMaterial,
  Sphere,
  Vector2,
  Vector3,
} from 'three';
import grassVertex from '../../../shaders/grass/grass.vert.glsl?raw';
import type { ModelPart } from '../core/model.ts';
import { ShapedMesh } from '../core/shaped.mesh.ts';
import type { WindState } from '../core/wind.ts';
import { createWind, liveUniform, localWind } from '../core/wind-uniforms.ts';
import { bakeGrass } from './bake.ts';
import type { Blade } from './blade.ts';
import { bladeStrip, type FlatBlade, unitBlade, verticesOf } from './blade-geometry.ts';
import { bladeMaterial, bladeShape, grownShare } from './blade.mesh.ts';
import { grassColours, type GrassColours } from './colour.ts';
import { wrapAround } from './meadow.ts';

export interface GrassOptions {
  /** Any flat mesh. It is scaled to each blade's height and width. */
  blade?: FlatBlade;
  wind?: WindState;
  colours?: Partial<GrassColours>;
}

const attributes: Record<string, (keyof Blade)[]> = {
  bladePlace: ['x', 'z', 'height', 'width'],
  bladeLean: ['facing', 'droop', 'give', 'lag'],
  bladeSway: ['amplitude', 'frequency', 'phase'],
  bladeTint: ['dryness', 'brightness'],
};

/** Blades that you place yourself, one instance each. For more than a few thousand, see Meadow. */
export class Grass extends ShapedMesh<MeshLambertMaterial> {
  declare geometry: InstancedBufferGeometry;
  grow = 1;
  /** The bend at rest of a blade whose droop is 1, in radians. */
  curvature = 0.7;
  /** The share of the twist toward a gust that blades follow. */
  twist = 1;
  readonly wind: WindState;
  readonly colours: GrassColours<Color>;
  blades: readonly Blade[] = [];
  private readonly flat: FlatBlade;
  private readonly viewer = new Vector2();
  private fieldSize = 0;

  constructor(blades: readonly Blade[], options: GrassOptions = {}) {
    const { blade = bladeStrip(), wind = createWind() } = options;
    const self = (): this => this;
    super(
      new InstancedBufferGeometry(),
      bladeMaterial(),
      bladeShape([grassVertex], self, wind, self),
    );
    this.wind = wind;
    this.colours = grassColours(options.colours);
    this.flat = unitBlade(blade);
    this.shape.uniforms.viewer = { value: this.viewer };
    this.shape.uniforms.fieldSize = liveUniform(() => this.fieldSize);
    this.setBlades(blades);
  }

  setBlades(blades: readonly Blade[]): void {
    const position = new BufferAttribute(this.flat.positions, 3);
    const geometry = new InstancedBufferGeometry()
      .setAttribute('position', position)
      // The shader makes the real normals, but three shades a mesh flat if it has none.
      .setAttribute('normal', position)
      .setIndex(new BufferAttribute(this.flat.indices, 1));
    geometry.instanceCount = blades.length;

    for (const [name, traits] of Object.entries(attributes)) {
      const values = new Float32Array(blades.length * traits.length).map((_, at) => {
        const [index, trait] = [Math.floor(at / traits.length), traits[at % traits.length]];
        if (Number.isFinite(blades[index][trait])) return blades[index][trait];
        throw new RangeError(`The ${trait} of blade ${index} is ${blades[index][trait]}.`);
      });
      geometry.setAttribute(name, new InstancedBufferAttribute(values, traits.length));
    }

    const [bounds, root] = [new Box3(), new Vector3()];
    for (const { x, z } of blades) bounds.expandByPoint(root.set(x, 0, z));
    const reach = blades.reduce((most, { height, width }) => Math.max(most, height + width), 0);
    geometry.boundingBox = bounds.expandByScalar(reach);
    geometry.boundingSphere = bounds.getBoundingSphere(new Sphere());

    this.geometry.dispose();
    this.geometry = geometry;
    this.blades = blades;
  }

  /** Moves blades by whole fields of side `size`, into the square around (x, z). 0 turns it off. */
  wrap(x: number, z: number, size: number): void {
    this.viewer.set(x, z);
    this.fieldSize = size;
    this.frustumCulled = size === 0;
  }

  /** The blades as they stand now, in this mesh's own space. */
  bake(): ModelPart[] {
    const wrapped = (place: number, viewer: number): number =>
      this.fieldSize > 0 ? wrapAround(place, viewer, this.fieldSize) : place;
    const vertices = verticesOf(this.flat);
    const drawn = this.blades.map((blade) => ({
      blade: { ...blade, x: wrapped(blade.x, this.viewer.x), z: wrapped(blade.z, this.viewer.y) },
      vertices,
      indices: this.flat.indices,
    }));
    const { curvature, twist } = this;
    const now = { grow: grownShare(this.grow), curvature, twist, wind: localWind(this.wind, this) };
    return [bakeGrass(drawn, now, this.colours)];
  }
}
