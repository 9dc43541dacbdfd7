import { Group, type Vector3 } from 'three';
import { bakeChildren } from '../core/bake.ts';
import type { ModelPart } from '../core/model.ts';
import { withDefaults } from '../core/options.ts';
import type { WindState } from '../core/wind.ts';
import type { FoliageOptions } from '../leaf/instances.mesh.ts';
import { Stems, type StemsOptions } from '../stem/stems.mesh.ts';
import { Foliage } from './foliage.mesh.ts';
import type { Recipe } from './options.ts';
import { FULLY_GROWN, growSkeleton, type Skeleton } from './plant.ts';

export type PlantOptions = Partial<Recipe> & Omit<StemsOptions, 'fragment'> & FoliageOptions;
type Guides = readonly (readonly Vector3[])[];

/** Branches along guide curves, with branchlets and leaves, in two draw calls. */
export class Plant extends Group {
  readonly wood: Stems;
  readonly foliage: Foliage;
  readonly wind: WindState;
  skeleton: Skeleton = { branches: [], branchlets: [], leaves: [] };
  private readonly options: PlantOptions;

  constructor(guides: Guides = [], options: PlantOptions = {}) {
    super();
    this.options = options;
    this.wood = new Stems([], options);
    this.foliage = new Foliage(this.wood, [], options);
    this.wind = this.wood.wind;
    this.grow = FULLY_GROWN;
    this.add(this.wood, this.foliage);
    this.replant(guides);
  }

  /** The branches grow as this goes from 0 to 1, and the last leaves are mature at 1.3. */
  get grow(): number {
    return this.wood.grow;
  }

  set grow(value: number) {
    this.wood.grow = value;
  }

  /** Grows the plant anew. What `recipe` leaves out is as it was given to the constructor. */
  replant(guides: Guides, recipe: Partial<Recipe> = {}): void {
    this.setSkeleton(growSkeleton(guides, withDefaults(this.options, recipe)));
  }

  setSkeleton(skeleton: Skeleton): void {
    const { branches, branchlets, leaves } = skeleton;
    this.wood.setStems([...branches, ...branchlets]);
    this.foliage.setLeaves(leaves);
    this.skeleton = skeleton;

    const longest = branches.reduce((length, branch) => Math.max(length, branch.length), 1e-9);
    this.wood.shape.uniforms.ripening.value = this.options.ripening ?? 0.5 * longest;
  }

  /** The wood and the leaves as they stand, in the plant's own space. */
  bake(): ModelPart[] {
    return bakeChildren(this);
  }

  override dispose(): void {
    super.dispose();
    this.wood.dispose();
    this.foliage.dispose();
  }
}
