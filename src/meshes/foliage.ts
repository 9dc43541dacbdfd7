import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  MeshLambertMaterial,
  MeshStandardMaterial,
} from 'three';
import foliageFragment from '../../shaders/foliage.frag.glsl?raw';
import foliageVertex from '../../shaders/foliage.vert.glsl?raw';
import { type LeafStyle, leafStyle } from '../botany/leaf-style';
import { flatBlade } from '../botany/leaf-triangles';
import type { ModelPart } from '../botany/model';
import { bakeLeaves } from '../botany/plant-bake';
import { hullWidths } from '../botany/plant-blade-hull';
import { type Leaf, LEAF_REACH } from '../botany/plant-leaf';
import { boundInWind } from './bounds';
import { bladeGrids, type LeafBlade, leafBlade } from './leaf-blade';
import { ShapedMesh } from './shaped-mesh';
import { stemIncludes, type Stems } from './stems';
import { localWind } from './wind';

export interface FoliageOptions {
  /** The kind of leaf: one of `leafSpecies`, or settings of your own. */
  leaf?: Partial<LeafStyle>;
  /** `near` gives each blade a finer grid, a net of veins and bumps. `plain` drops the gloss. */
  detail?: 'near' | 'far' | 'plain';
}

const grids = { near: [20, 16], far: [4, 2], plain: [3, 2] } as const;

/** A pointed heart on a short stalk. */
// prettier-ignore
export const climberLeaf = leafStyle({
  baseAngle: 122, baseLength: 0.92, tipAngle: 40, tipLength: 0.5, stalk: 0.05,
  veins: 5, veinSweep: 1.1, veinWidth: 0.011, margin: 0.008, gloss: 0.8, ripple: 0.25,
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
  private readonly grid: readonly [number, number];

  constructor(wood: Stems, leaves: readonly Leaf[] = [], options: FoliageOptions = {}) {
    const { leaf = climberLeaf, detail = 'far' } = options;
    const blade = leafBlade(leaf, { detail: detail === 'near' ? 'near' : 'far', curvature: 0.55 });
    const Lit = detail === 'plain' ? MeshLambertMaterial : MeshStandardMaterial;
    super(new BufferGeometry(), new Lit({ side: DoubleSide }), {
      vertex: [...stemIncludes, ...blade.vertex, foliageVertex],
      cutout: blade.cutout,
      fragment: ['#define shadeSurface shadeBlade', ...blade.fragment, foliageFragment],
      uniforms: { ...wood.shape.uniforms, ...blade.uniforms },
    });
    this.wood = wood;
    this.blade = blade;
    this.grid = grids[detail];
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
  bake(): ModelPart[] {
    const { stems, grow, plantHeight } = this.wood;
    const { style, curvature } = this.blade;
    const wind = localWind(this.wood.wind, this.wood);
    return [
      bakeLeaves(this.leaves, flatBlade(style), { stems, grow, curvature, wind, plantHeight }),
    ];
  }

  private rebuild(count: number): void {
    this.geometry.dispose();
    this.geometry = bladeGrids(this.blade.style, count, ...this.grid);
    narrowToOutline(this.geometry, this.blade.style);
    const vertices = this.geometry.attributes.position.count;
    for (const [name, size] of Object.entries({ leafStem: 1, leafPose: 4, leafTint: 3 })) {
      this.geometry.setAttribute(
        name,
        new BufferAttribute(new Float32Array(size * vertices), size),
      );
    }
  }
}

/** A vertex's position is its place on the flat leaf, so the grid's shape does not change the leaf's. */
function narrowToOutline({ attributes: { position } }: BufferGeometry, style: LeafStyle): void {
  if (position.count === 0) return;
  const xs = Array.from({ length: position.count }, (_, vertex) => position.getX(vertex));
  const columns = [...new Set(xs)];
  const widths = hullWidths(style, columns);
  const full = Math.abs(position.getY(0));
  xs.forEach((x, vertex) => {
    position.setY(vertex, (position.getY(vertex) * widths[columns.indexOf(x)]) / full);
  });
}
