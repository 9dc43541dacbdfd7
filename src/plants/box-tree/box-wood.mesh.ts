import { BufferGeometry, type ColorRepresentation, Group, MeshLambertMaterial } from 'three';
import leaves from '../../../shaders/box-tree/leaves.frag.glsl?raw';
import treeVertex from '../../../shaders/box-tree/pose.vert.glsl?raw';
import windModel from '../../../shaders/core/wind.glsl?raw';
import type { ModelPart } from '../core/model.ts';
import { checkOption, finite, withDefaults } from '../core/options.ts';
import { ShapedMesh } from '../core/shaped.mesh.ts';
import type { WindState } from '../core/wind.ts';
import { createWind, liveUniform, localWind, windUniforms } from '../core/wind-uniforms.ts';
import { bakeRig, rigGeometry } from './geometry.ts';
import type { BoxTreePose } from './pose.ts';
import { rigTrees, type TreeRigs } from './rig.ts';
import { placeTrees, type WoodLayoutOptions } from './wood.ts';

export interface BoxMeshOptions {
  wind?: WindState;
  curvature?: number;
  /** Draws the edges of the foliage, which takes a third call. */
  wireframe?: boolean;
  wireColour?: ColorRepresentation;
}

export type BoxWoodOptions = WoodLayoutOptions & BoxMeshOptions;

/** Low-poly trees: one draw call for their branches and one for their foliage. */
export abstract class BoxTrees extends Group {
  /** From bare ground at 0 to every tree in full leaf at 1. */
  grow = 1;
  /** 0 leaves the trees as they grew. Above it they lean and their limbs arch outward. */
  curvature: number;
  readonly wind: WindState;
  readonly branches: ShapedMesh<MeshLambertMaterial>;
  readonly foliage: ShapedMesh<MeshLambertMaterial>;
  /** The wireframe over the foliage. Set its `visible` to switch it. */
  readonly wires: ShapedMesh<MeshLambertMaterial>;
  /** The trees at rest, for reading. */
  rigs: TreeRigs = rigTrees([]);

  constructor(options: BoxMeshOptions) {
    super();
    const { wind = createWind(), wireframe = false, wireColour = '#0c5a23' } = options;
    this.wind = wind;
    this.curvature = checkOption('A box tree', 'curvature', options.curvature ?? 0, finite);
    const uniforms = {
      ...windUniforms(wind, () => this.branches),
      grow: liveUniform(() => this.grow),
      curvature: liveUniform(() => this.curvature),
    };
    const part = (material: object, fragment?: string[]): ShapedMesh<MeshLambertMaterial> =>
      new ShapedMesh(new BufferGeometry(), new MeshLambertMaterial(material), {
        vertex: [windModel, treeVertex],
        fragment,
        uniforms,
      });

    const facets = { vertexColors: true, flatShading: true };
    const behindWires = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };
    this.branches = part(facets);
    this.foliage = part({ ...facets, ...behindWires }, [leaves]);
    this.wires = part({ wireframe: true, color: 'black', emissive: wireColour });
    this.wires.visible = wireframe;
    this.wires.castShadow = this.wires.receiveShadow = false;
    this.add(this.branches, this.foliage, this.wires);
  }

  /** The shader's uniforms, for its twin in pose.ts. */
  get pose(): BoxTreePose {
    return { grow: this.grow, curvature: this.curvature, wind: localWind(this.wind, this) };
  }

  /** Replaces every tree. If the layout is refused, the old trees stay. */
  protected plant(layout: WoodLayoutOptions): void {
    this.rigs = rigTrees(placeTrees(layout));
    this.branches.geometry.dispose();
    this.foliage.geometry.dispose();
    this.branches.geometry = rigGeometry(this.rigs.branches, this);
    this.foliage.geometry = this.wires.geometry = rigGeometry(this.rigs.foliage, this);
  }

  /** The trees as they stand, without the wireframe. A part with nothing grown is left out. */
  bake(): ModelPart[] {
    const parts = Object.entries(this.rigs).map(([name, rig]) => bakeRig(name, rig, this.pose));
    return parts.filter(({ indices }) => indices.length > 0);
  }

  override dispose(): void {
    super.dispose();
    for (const mesh of [this.branches, this.foliage, this.wires]) mesh.dispose();
  }
}

/** Any number of low-poly trees. */
export class BoxWood extends BoxTrees {
  private readonly layout: WoodLayoutOptions;

  constructor(options: BoxWoodOptions = {}) {
    super(options);
    this.layout = options;
    this.replant();
  }

  /** Replaces the trees. What `layout` leaves out is as it was given to the constructor. */
  replant(layout: WoodLayoutOptions = {}): void {
    this.plant(withDefaults(this.layout, layout));
  }
}
