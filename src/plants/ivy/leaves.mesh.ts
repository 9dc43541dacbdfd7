import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  type MeshLambertMaterial,
  type MeshStandardMaterial,
  Sphere,
} from 'three';
import quaternion from '../../../shaders/core/quaternion.glsl?raw';
import plainFragment from '../../../shaders/ivy/leaves-low.frag.glsl?raw';
import ivyVertex from '../../../shaders/ivy/pose.vert.glsl?raw';
import type { ModelPart } from '../core/model.ts';
import { ShapedMesh } from '../core/shaped.mesh.ts';
import type { WindState } from '../core/wind.ts';
import { createWind, liveUniform, localWind, windUniforms } from '../core/wind-uniforms.ts';
import type { LeafBlade } from '../leaf/blade.mesh.ts';
import { bladePolygons, narrowGrids } from '../leaf/copies.ts';
import { ivyLeafStyle } from './species.ts';
import { foliageLook, type FoliageOptions } from '../leaf/instances.mesh.ts';
import { leafReach } from '../leaf/outline.ts';
import type { LeafStyle } from '../leaf/options.ts';
import { bakeBlades, flatBlade } from '../leaf/triangles.ts';
import { type IvyLeaf, OPENING } from './ivy.ts';
import { ivyLeafMatrix, unfoldOf } from './pose.ts';

export interface IvyLeavesOptions extends FoliageOptions {
  curvature?: number;
  wind?: WindState;
}

const blades = {
  near: (style, count) => narrowGrids(style, count, 8, 6),
  far: (style, count) => narrowGrids(style, count, 3, 2),
  plain: (style, count) => bladePolygons(style, count, 10, 1),
} satisfies Record<string, (style: LeafStyle, count: number) => BufferGeometry>;

/** All the leaves of an ivy, in one draw call. */
export class IvyLeaves extends ShapedMesh<MeshStandardMaterial | MeshLambertMaterial> {
  grow = 1;
  /** At 1 each leaf has its own angles. At 0 they all hang the same way. */
  turn = 1;
  /** At 1 each leaf stands out on its stalk. At 0 the vine passes through its middle. */
  standOut = 1;
  leaves: readonly IvyLeaf[] = [];
  readonly blade: LeafBlade;
  readonly wind: WindState;
  private readonly detail: keyof typeof blades;

  constructor(options: IvyLeavesOptions = {}) {
    const { leaf = ivyLeafStyle, detail = 'far', curvature } = options;
    const { blade, material, shading } = foliageLook({ leaf, detail }, plainFragment, curvature);
    super(new BufferGeometry(), material, {
      vertex: [quaternion, ...blade.vertex, ivyVertex],
      ...shading,
      uniforms: blade.uniforms,
    });
    this.blade = blade;
    this.detail = detail;
    this.wind = options.wind ?? createWind();
    Object.assign(blade.uniforms, {
      ...windUniforms(this.wind, () => this),
      opening: { value: OPENING },
      grow: liveUniform(() => this.grow),
      turn: liveUniform(() => this.turn),
      standOut: liveUniform(() => this.standOut),
    });
  }

  setLeaves(leaves: readonly IvyLeaf[]): void {
    this.leaves = leaves;
    this.geometry.dispose();
    this.geometry = blades[this.detail](this.blade.style, leaves.length);
    this.giveEachLeaf('ivyAnchor', 4, ({ anchor, size }) => [...anchor, size]);
    this.giveEachLeaf('ivyFrame', 4, ({ frame }) => frame.toArray());
    this.giveEachLeaf('ivyAngles', 4, (leaf) => [leaf.roll, leaf.lift, leaf.swing, leaf.variation]);
    this.giveEachLeaf('ivyTint', 3, ({ tint }) => tint.toArray());
    this.giveEachLeaf('ivyLife', 2, ({ birth, ripeness }) => [birth, ripeness]);

    const largest = leaves.reduce((most, { size }) => Math.max(most, size), 0);
    const bounds = new Box3().setFromPoints(leaves.map(({ anchor }) => anchor));
    this.geometry.boundingBox = bounds.expandByScalar(leafReach(this.blade.style) * largest);
    this.geometry.boundingSphere = bounds.getBoundingSphere(new Sphere());
  }

  bake(flat = flatBlade(this.blade.style, 14, 0.4)): ModelPart[] {
    const { grow, turn, standOut, blade } = this;
    const wind = localWind(this.wind, this);
    const placed = this.leaves.map((leaf) => ({
      pose: {
        unfold: unfoldOf(leaf, grow),
        variation: leaf.variation,
        curvature: blade.curvature,
        wind,
      },
      tint: leaf.tint,
      matrix: ivyLeafMatrix(leaf, { grow, turn, standOut, wind }),
    }));
    return [bakeBlades(flat, placed)];
  }

  private giveEachLeaf(name: string, size: number, read: (leaf: IvyLeaf) => number[]): void {
    const { count } = this.geometry.attributes.leafIndex;
    const array = new Float32Array(size * count);
    const span = array.length / this.leaves.length;
    this.leaves.forEach((leaf, index) => {
      const values = read(leaf);
      for (let at = 0; at < span; at++) array[index * span + at] = values[at % size];
    });
    this.geometry.setAttribute(name, new BufferAttribute(array, size));
  }
}
