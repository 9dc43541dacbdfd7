import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  FrontSide,
  Group,
  MathUtils,
  MeshLambertMaterial,
  Vector3,
  Vector4,
} from 'three';
import windModel from '../../../shaders/core/wind.glsl?raw';
import vertex from '../../../shaders/lsystem/grow.vert.glsl?raw';
import fragment from '../../../shaders/lsystem/translucency.frag.glsl?raw';
import { boundInWind } from '../core/bounds.ts';
import type { ModelPart } from '../core/model.ts';
import { ShapedMesh } from '../core/shaped.mesh.ts';
import { bendInWind, type WindState } from '../core/wind.ts';
import { createWind, liveUniform, localWind, windUniforms } from '../core/wind-uniforms.ts';
import type { GrammarArrays, PartArrays } from './geometry/arrays.ts';

const PARTS = ['wood', 'leaves'] as const;

/**
 * Whatever a grammar draws, in two draw calls:
 * `new GrammarPlant(grammarArrays(drawSkeleton(derive(grammar), grammar)))`.
 */
export class GrammarPlant extends Group {
  grow = 1;
  readonly wind: WindState;
  readonly wood: ShapedMesh<MeshLambertMaterial>;
  readonly leaves: ShapedMesh<MeshLambertMaterial>;
  /** Around the whole plant, in still air. */
  readonly bounds = new Box3();
  /** The height that the wind takes the plant to have. */
  plantHeight = 1;
  private arrays: GrammarArrays | undefined;

  constructor(arrays?: GrammarArrays, { wind = createWind() }: { wind?: WindState } = {}) {
    super();
    this.wind = wind;
    [this.wood, this.leaves] = PARTS.map((name) => {
      const isLeaf = name === 'leaves';
      const side = isLeaf ? DoubleSide : FrontSide;
      const material = new MeshLambertMaterial({ vertexColors: true, side });
      const uniforms = {
        ...windUniforms(wind, () => this),
        grow: liveUniform(() => this.grow),
        plantHeight: liveUniform(() => this.plantHeight),
        translucency: { value: isLeaf ? 0.7 : 0 },
      };
      const shape = { vertex: [windModel, vertex], fragment: [fragment], uniforms };
      return Object.assign(new ShapedMesh(new BufferGeometry(), material, shape), {
        name,
        visible: false,
      });
    });
    this.add(this.wood, this.leaves);
    if (arrays) this.setArrays(arrays);
  }

  setArrays(arrays: GrammarArrays): void {
    this.arrays = arrays;
    this.bounds.set(new Vector3(...arrays.bounds.min), new Vector3(...arrays.bounds.max));
    this.plantHeight = Math.max(this.bounds.max.y, 1e-3);
    for (const name of PARTS) {
      const [mesh, part] = [this[name], arrays[name]];
      mesh.visible = part.indices.length > 0;
      mesh.geometry.dispose();
      mesh.geometry = new BufferGeometry()
        .setAttribute('position', new BufferAttribute(part.positions, 3))
        .setAttribute('normal', new BufferAttribute(part.normals, 3))
        .setAttribute('color', new BufferAttribute(part.colours, 3))
        .setAttribute('source', new BufferAttribute(part.sources, 4))
        .setAttribute('anchor', new BufferAttribute(part.anchors, 4))
        .setIndex(new BufferAttribute(part.indices, 1));
      boundInWind(mesh.geometry, this.bounds.clone(), this.wind, this.plantHeight);
    }
  }

  /** The wood and the leaves as they stand, in the plant's own space. */
  bake(): ModelPart[] {
    const { arrays } = this;
    const parts = arrays ? PARTS.map((name) => this.bakePart(name, arrays[name])) : [];
    return parts.filter(({ indices }) => indices.length > 0);
  }

  override dispose(): void {
    super.dispose();
    for (const name of PARTS) this[name].dispose();
  }

  /** The twin of shaders/lsystem/grow.vert.glsl. */
  private bakePart(name: string, part: PartArrays): ModelPart {
    const { grow, plantHeight } = this;
    const wind = localWind(this.wind, this);
    const positions = new Float32Array(part.positions.length);
    const isGrown = new Uint8Array(positions.length / 3);
    const [centre, anchor, point] = [new Vector4(), new Vector4(), new Vector3()];
    for (let index = 0; index < isGrown.length; index++) {
      centre.fromArray(part.sources, 4 * index);
      anchor.fromArray(part.anchors, 4 * index);
      const travelled = (grow - centre.w) / Math.max(anchor.w - centre.w, 1e-6);
      centre.lerp(anchor, MathUtils.clamp(travelled, 0, 1));
      const maturity = Math.sqrt(
        MathUtils.clamp((grow - centre.w - 1e-4) / (0.99 - centre.w), 0, 1),
      );
      point
        .fromArray(part.positions, 3 * index)
        .sub(anchor)
        .multiplyScalar(maturity)
        .add(centre);
      bendInWind(wind, point, plantHeight).toArray(positions, 3 * index);
      isGrown[index] = Number(maturity > 0);
    }
    const indices = part.indices.filter((_, at) => {
      const first = at - (at % 3);
      return [0, 1, 2].some((corner) => isGrown[part.indices[first + corner]]);
    });
    const [normals, colours] = [part.normals.slice(), part.colours.slice()];
    return { name, positions, normals, colours, indices, doubleSided: name === 'leaves' };
  }
}
