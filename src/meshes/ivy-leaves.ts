import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  MeshStandardMaterial,
  Sphere,
} from 'three';
import ivyVertex from '../../shaders/ivy.vert.glsl?raw';
import quaternion from '../../shaders/quaternion.glsl?raw';
import { type IvyLeaf, OPENING } from '../botany/ivy';
import { ivyLeafMatrix, unfoldOf } from '../botany/ivy-pose';
import { leafReach } from '../botany/leaf-outline';
import { leafSpecies } from '../botany/leaf-species';
import type { LeafStyle } from '../botany/leaf-style';
import { bakeBlades, flatBlade } from '../botany/leaf-triangles';
import type { ModelPart } from '../botany/model';
import type { WindState } from '../botany/wind';
import { bladeGrids, type BladeOptions, type LeafBlade, leafBlade } from './leaf-blade';
import { ShapedMesh } from './shaped-mesh';
import { createWind, liveUniform, localWind, windUniforms } from './wind';

export interface IvyLeavesOptions extends BladeOptions {
  wind?: WindState;
  /** The kind of leaf: one of `leafSpecies`, or settings of your own. */
  leaf?: Partial<LeafStyle>;
}

/** All the leaves of an ivy, in one draw call. */
export class IvyLeaves extends ShapedMesh {
  grow = 1;
  /** At 1 each leaf has its own angles. At 0 they all hang the same way. */
  turn = 1;
  /** At 1 each leaf stands out on its stalk. At 0 the vine passes through its middle. */
  standOut = 1;
  leaves: readonly IvyLeaf[] = [];
  readonly blade: LeafBlade;
  readonly wind: WindState;
  private readonly grid: readonly [number, number];

  constructor(options: IvyLeavesOptions = {}) {
    const blade = leafBlade(options.leaf ?? leafSpecies.ivy, options);
    super(new BufferGeometry(), new MeshStandardMaterial({ side: DoubleSide }), {
      ...blade,
      vertex: [quaternion, ...blade.vertex, ivyVertex],
    });
    this.blade = blade;
    this.grid = options.detail === 'near' ? [8, 6] : [3, 2];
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
    this.geometry = bladeGrids(this.blade.style, leaves.length, ...this.grid);
    this.giveEachLeaf('ivyAnchor', 4, ({ anchor, size }) => [...anchor, size]);
    this.giveEachLeaf('ivyFrame', 4, ({ frame }) => frame.toArray());
    this.giveEachLeaf('ivyAngles', 4, (leaf) => [leaf.roll, leaf.lift, leaf.swing, leaf.variation]);
    this.giveEachLeaf('ivyLife', 2, ({ birth, ripeness }) => [birth, ripeness]);

    const largest = leaves.reduce((most, { size }) => Math.max(most, size), 0);
    const bounds = new Box3().setFromPoints(leaves.map(({ anchor }) => anchor));
    this.geometry.boundingBox = bounds.expandByScalar(leafReach(this.blade.style) * largest);
    this.geometry.boundingSphere = bounds.getBoundingSphere(new Sphere());
  }

  bake(): ModelPart[] {
    const { grow, turn, standOut, blade } = this;
    const wind = localWind(this.wind, this);
    const placed = this.leaves.map((leaf) => ({
      pose: {
        unfold: unfoldOf(leaf, grow),
        variation: leaf.variation,
        curvature: blade.curvature,
        wind,
      },
      matrix: ivyLeafMatrix(leaf, { grow, turn, standOut, wind }),
    }));
    return [bakeBlades(flatBlade(blade.style, 14, 0.4), placed)];
  }

  private giveEachLeaf(name: string, size: number, read: (leaf: IvyLeaf) => number[]): void {
    const { leafIndex } = this.geometry.attributes;
    const values = this.leaves.map(read);
    const array = new Float32Array(size * leafIndex.count);
    leafIndex.array.forEach((leaf, vertex) => array.set(values[leaf], size * vertex));
    this.geometry.setAttribute(name, new BufferAttribute(array, size));
  }
}
