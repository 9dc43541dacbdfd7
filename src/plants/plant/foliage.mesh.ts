import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  type MeshLambertMaterial,
  type MeshStandardMaterial,
} from 'three';
import plainFragment from '../../../shaders/plant/foliage-low.frag.glsl?raw';
import foliageVertex from '../../../shaders/plant/foliage.vert.glsl?raw';
import { boundInWind } from '../core/bounds.ts';
import type { ModelPart } from '../core/model.ts';
import { ShapedMesh } from '../core/shaped.mesh.ts';
import { localWind } from '../core/wind-uniforms.ts';
import type { LeafBlade } from '../leaf/blade.mesh.ts';
import { bladePolygons, narrowGrids } from '../leaf/copies.ts';
import { foliageLook, type FoliageOptions } from '../leaf/instances.mesh.ts';
import { leafStyle } from '../leaf/options.ts';
import { flatBlade } from '../leaf/triangles.ts';
import { stemIncludes, type Stems } from '../stem/stems.mesh.ts';
import { bakeLeaves } from './bake.ts';
import { type Leaf, LEAF_REACH } from './foliage.ts';

const blades = {
  near: (style, count) => narrowGrids(style, count, 20, 16),
  far: (style, count) => narrowGrids(style, count, 4, 2),
  plain: (style, count) => bladePolygons(style, count, 15, 0.7),
} satisfies Record<string, typeof bladePolygons>;

/** A plump heart on a short stalk. */
// prettier-ignore
const climberLeaf = leafStyle({
  baseAngle: 117, baseLength: 0.76, tipAngle: 48, tipLength: 0.72, stalk: 0.04,
  veins: 5, veinSweep: 1.1, veinWidth: 0.012, margin: 0.008, gloss: 0.8, ripple: 0.25,
  colour: '#43812c', blushColour: '#6b9c30', veinColour: '#a5c672',
});

/**
 * Any number of leaves on the tips of some Stems, in one draw call. It takes `grow`, the wind and
 * the paths from those stems, so give the two meshes the same parent and no transform of their own.
 */
export class Foliage extends ShapedMesh<MeshStandardMaterial | MeshLambertMaterial> {
  readonly wood: Stems;
  readonly blade: LeafBlade;
  leaves: readonly Leaf[] = [];
  private readonly detail: keyof typeof blades;

  constructor(wood: Stems, leaves: readonly Leaf[] = [], options: FoliageOptions = {}) {
    const { leaf = climberLeaf, detail = 'far' } = options;
    const { blade, material, shading } = foliageLook({ leaf, detail }, plainFragment, 0.55);
    super(new BufferGeometry(), material, {
      vertex: [...stemIncludes, ...blade.vertex, foliageVertex],
      ...shading,
      uniforms: { ...wood.shape.uniforms, ...blade.uniforms },
    });
    this.wood = wood;
    this.blade = blade;
    this.detail = detail;
    this.setLeaves(leaves);
  }

  /** Swaps the leaves. Call it after the wood's `setStems`, as it also sets the bounds. */
  setLeaves(leaves: readonly Leaf[]): void {
    const { stems, wind, plantHeight } = this.wood;
    const stray = leaves.find((leaf) => !stems[leaf.stem]);
    if (stray) throw new RangeError(`A leaf rides stem ${stray.stem}, but there is no such stem.`);
    if (leaves.length !== this.leaves.length || !this.geometry.index) this.rebuild(leaves.length);
    this.leaves = leaves;

    const { leafIndex, leafStem, leafPose, leafTint } = this.geometry.attributes;
    for (let vertex = 0; vertex < leafIndex.count; vertex++) {
      const { stem, size, roll, pitch, variation, tint } = leaves[leafIndex.getX(vertex)];
      leafStem.setX(vertex, stem);
      leafPose.setXYZW(vertex, size, roll, pitch, variation);
      leafTint.setXYZ(vertex, tint.r, tint.g, tint.b);
    }
    leafStem.needsUpdate = leafPose.needsUpdate = leafTint.needsUpdate = true;

    const bounds = new Box3();
    for (const { stem, size } of leaves) {
      bounds.union(new Box3().setFromPoints(stems[stem].centres).expandByScalar(LEAF_REACH * size));
    }
    boundInWind(this.geometry, bounds, wind, plantHeight);
  }

  /** The leaves as they stand, cut to their outlines, in their own space. */
  bake(flat = flatBlade(this.blade.style)): ModelPart[] {
    const { stems, grow, plantHeight } = this.wood;
    const { curvature } = this.blade;
    const wind = localWind(this.wood.wind, this.wood);
    return [bakeLeaves(this.leaves, flat, { stems, grow, curvature, wind, plantHeight })];
  }

  private rebuild(count: number): void {
    this.geometry.dispose();
    this.geometry = blades[this.detail](this.blade.style, count);
    const vertices = this.geometry.attributes.position.count;
    for (const [name, size] of Object.entries({ leafStem: 1, leafPose: 4, leafTint: 3 })) {
      this.geometry.setAttribute(
        name,
        new BufferAttribute(new Float32Array(size * vertices), size),
      );
    }
  }
}
