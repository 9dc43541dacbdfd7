import { Group, type Vector3 } from 'three';
import { bakeChildren } from '../core/bake.ts';
import type { ModelPart } from '../core/model.ts';
import { withDefaults } from '../core/options.ts';
import type { WindState } from '../core/wind.ts';
import { Stems } from '../stem/stems.mesh.ts';
import { growIvy, type IvyGrowthOptions } from './ivy.ts';
import { IvyLeaves, type IvyLeavesOptions } from './leaves.mesh.ts';

export interface IvyOptions extends Partial<IvyGrowthOptions>, IvyLeavesOptions {}

/** Ivy along any guide curves, in two draw calls. It is fully grown at `grow` = 1. */
export class Ivy extends Group {
  /** The wood clings to its wall, so it keeps a still air of its own. */
  readonly wood = new Stems([], { barkColour: '#7d6547', shootColour: '#7c7a38' });
  readonly foliage: IvyLeaves;
  readonly wind: WindState;
  private readonly options: Partial<IvyGrowthOptions>;

  constructor(guides: readonly (readonly Vector3[])[] = [], options: IvyOptions = {}) {
    super();
    this.foliage = new IvyLeaves(options);
    this.wind = this.foliage.wind;
    this.add(this.wood, this.foliage);
    this.options = options;
    this.replant(guides);
  }

  get grow(): number {
    return this.wood.grow;
  }

  set grow(grow: number) {
    this.wood.grow = this.foliage.grow = grow;
  }

  /** How much the leaves cup and curl: 0 is flat. */
  get curvature(): number {
    return this.foliage.blade.curvature;
  }

  set curvature(curvature: number) {
    this.foliage.blade.curvature = curvature;
  }

  /** Grows the plant anew. What `changes` leaves out is as it was given to the constructor. */
  replant(guides: readonly (readonly Vector3[])[], changes: Partial<IvyGrowthOptions> = {}): void {
    const { stems, leaves, options } = growIvy(guides, withDefaults(this.options, changes));
    this.wood.setStems(stems);
    this.wood.shape.uniforms.greenTipLength.value = 3 * options.leafSize;
    this.foliage.setLeaves(leaves);
  }

  bake(): ModelPart[] {
    return bakeChildren(this);
  }

  override dispose(): void {
    super.dispose();
    this.wood.dispose();
    this.foliage.dispose();
  }
}
