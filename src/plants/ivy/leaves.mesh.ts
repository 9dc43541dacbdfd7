import { Box3, Sphere } from 'three';
import quaternion from '../../../shaders/core/quaternion.glsl?raw';
import lowFragment from '../../../shaders/ivy/leaves-low.frag.glsl?raw';
import ivyVertex from '../../../shaders/ivy/pose.vert.glsl?raw';
import type { ModelPart } from '../core/model.ts';
import type { WindState } from '../core/wind.ts';
import { createWind, liveUniform, localWind, windUniforms } from '../core/wind-uniforms.ts';
import {
  type FoliageOptions,
  type LeafPlacement,
  ProceduralLeaves,
} from '../leaf/instances.mesh.ts';
import { leafBoundingRadius } from '../leaf/outline.ts';
import { bakeLeafBlades, triangulateLeafBlade } from '../leaf/triangles.ts';
import { type IvyLeaf, UNFOLD_DURATION } from './ivy.ts';
import { ivyLeafMatrix, unfoldOf } from './pose.ts';
import { ivyLeafSpecies } from './species.ts';

export interface IvyLeavesOptions extends FoliageOptions {
  curvature?: number;
  wind?: WindState;
}

const placement: LeafPlacement<IvyLeaf> = {
  attributes: {
    ivyAnchor: [4, ({ anchor, size }) => [...anchor, size]],
    ivyFrame: [4, ({ frame }) => frame.toArray()],
    ivyAngles: [4, ({ roll, pitch, yaw, variation }) => [roll, pitch, yaw, variation]],
    ivyTint: [3, ({ tint }) => tint.toArray()],
    ivyUnfold: [2, ({ birth, maxUnfold }) => [birth, maxUnfold]],
  },
  vertex: [quaternion, ivyVertex],
  lowFragment,
  polygon: [10, 1],
  grids: { medium: [3, 2], high: [8, 6] },
};

/** All the leaves of an ivy, in one draw call. */
export class IvyLeaves extends ProceduralLeaves<IvyLeaf> {
  grow = 1;
  /** At 1 each leaf has its own angles. At 0 they all hang the same way. */
  randomRotation = 1;
  /** At 1 each leaf turns about the foot of its stalk. At 0 the vine passes through its middle. */
  pivotAtStalk = 1;
  readonly wind: WindState;

  constructor({ leaf = ivyLeafSpecies, detail, curvature, wind }: IvyLeavesOptions = {}) {
    super(placement, { leaf, detail, curvature });
    this.wind = wind ?? createWind();
    Object.assign(this.shape.uniforms, {
      ...windUniforms(this.wind, () => this),
      unfoldDuration: { value: UNFOLD_DURATION },
      grow: liveUniform(() => this.grow),
      randomRotation: liveUniform(() => this.randomRotation),
      pivotAtStalk: liveUniform(() => this.pivotAtStalk),
    });
  }

  override setLeaves(leaves: readonly IvyLeaf[]): void {
    super.setLeaves(leaves);
    const maxSize = leaves.reduce((max, { size }) => Math.max(max, size), 0);
    const bounds = new Box3().setFromPoints(leaves.map(({ anchor }) => anchor));
    bounds.expandByScalar(leafBoundingRadius(this.blade.species) * maxSize);
    this.geometry.boundingBox = bounds;
    this.geometry.boundingSphere = bounds.getBoundingSphere(new Sphere());
  }

  bake(flat = triangulateLeafBlade(this.blade.species, 14, 0.4)): ModelPart[] {
    const { grow, randomRotation, pivotAtStalk } = this;
    const { curvature } = this.blade;
    const wind = localWind(this.wind, this);
    const placed = this.leaves.map((leaf) => ({
      pose: { unfold: unfoldOf(leaf, grow), variation: leaf.variation, curvature, wind },
      matrix: ivyLeafMatrix(leaf, { grow, randomRotation, pivotAtStalk, wind }),
      tint: leaf.tint,
    }));
    return [bakeLeafBlades(flat, placed)];
  }
}
