import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  Color,
  DoubleSide,
  FrontSide,
  Group,
  MeshLambertMaterial,
  Vector3,
  Vector4,
} from 'three';
import windModel from '../../../shaders/core/wind.glsl?raw';
import vertex from '../../../shaders/lsystem/grow.vert.glsl?raw';
import fragment from '../../../shaders/lsystem/translucency.frag.glsl?raw';
import { bakePart } from '../core/bake.ts';
import { boundInWind } from '../core/bounds.ts';
import type { ModelPart } from '../core/model.ts';
import { ShapedMesh } from '../core/shaped.mesh.ts';
import { bendInWind, type WindState } from '../core/wind.ts';
import { createWind, liveUniform, localWind, windUniforms } from '../core/wind-uniforms.ts';
import type { TurtlePartArrays, TurtlePlantArrays } from './geometry/arrays.ts';
import { growVertex } from './grow.ts';

const PARTS = ['wood', 'leaves'] as const;

/**
 * Whatever a turtle has drawn, in two draw calls:
 * `new TurtlePlant(turtlePlantArrays(interpret(derive(grammar), grammar)))`.
 */
export class TurtlePlant extends Group {
  grow = 1;
  readonly wind: WindState;
  readonly wood: ShapedMesh<MeshLambertMaterial>;
  readonly leaves: ShapedMesh<MeshLambertMaterial>;
  /** Around the whole plant, in still air. */
  readonly bounds = new Box3();
  /** The height that the wind takes the plant to have. */
  plantHeight = 1;
  private arrays: TurtlePlantArrays | undefined;

  constructor(arrays?: TurtlePlantArrays, { wind = createWind() }: { wind?: WindState } = {}) {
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

  setArrays(arrays: TurtlePlantArrays): void {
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
    const parts = arrays ? PARTS.map((name) => this.bakeArrays(name, arrays[name])) : [];
    return parts.filter(({ indices }) => indices.length > 0);
  }

  override dispose(): void {
    super.dispose();
    for (const name of PARTS) this[name].dispose();
  }

  private bakeArrays(name: string, part: TurtlePartArrays): ModelPart {
    const wind = localWind(this.wind, this);
    const [point, normal, colour] = [new Vector3(), new Vector3(), new Color()];
    const [source, anchor] = [new Vector4(), new Vector4()];
    const baked = bakePart(name, part.positions.length / 3, part.indices, (index) => {
      point.fromArray(part.positions, 3 * index);
      normal.fromArray(part.normals, 3 * index);
      colour.fromArray(part.colours, 3 * index);
      source.fromArray(part.sources, 4 * index);
      anchor.fromArray(part.anchors, 4 * index);
      const grown = growVertex(point, source, anchor, this.grow) > 0;
      return { point: bendInWind(wind, point, this.plantHeight), normal, colour, grown };
    });
    return { ...baked, doubleSided: name === 'leaves' };
  }
}
