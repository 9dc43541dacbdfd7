import { Group, type Vector3 } from 'three';
import { bakeChildren } from '../core/bake.ts';
import type { ModelPart } from '../core/model.ts';
import { withDefaults } from '../core/options.ts';
import type { WindState } from '../core/wind.ts';
import type { FoliageOptions } from '../leaf/instances.mesh.ts';
import { greenTipLengthOf, Stems, type StemsOptions } from '../stem/stems.mesh.ts';
import { PlantFoliage } from './foliage.mesh.ts';
import {
  type DeprecatedPlantOptions,
  type PlantSkeletonOptions,
  resolvePlantAliases,
} from './options.ts';
import { FULLY_GROWN, growPlantSkeleton, type PlantSkeleton } from './plant.ts';

type ReplantOptions = Partial<PlantSkeletonOptions> & DeprecatedPlantOptions;
export type PlantOptions = ReplantOptions & Omit<StemsOptions, 'fragment'> & FoliageOptions;
type Guides = readonly (readonly Vector3[])[];

/** Branches along guide curves, with branchlets and leaves, in two draw calls. */
export class Plant extends Group {
  readonly wood: Stems;
  readonly foliage: PlantFoliage;
  readonly wind: WindState;
  skeleton: PlantSkeleton = { branches: [], branchlets: [], leaves: [] };
  private readonly options: Partial<PlantSkeletonOptions>;
  private readonly greenTipLength: number | undefined;

  constructor(guides: Guides = [], options: PlantOptions = {}) {
    super();
    this.options = resolvePlantAliases(options);
    this.greenTipLength = greenTipLengthOf(options);
    this.wood = new Stems([], options);
    this.foliage = new PlantFoliage(this.wood, options);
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

  /** Grows the plant anew. What `changes` leaves out is as it was given to the constructor. */
  replant(guides: Guides, changes: ReplantOptions = {}): void {
    const options = withDefaults(this.options, resolvePlantAliases(changes));
    this.setSkeleton(growPlantSkeleton(guides, options));
  }

  setSkeleton(skeleton: PlantSkeleton): void {
    const { branches, branchlets, leaves } = skeleton;
    this.wood.setStems([...branches, ...branchlets]);
    this.foliage.setLeaves(leaves);
    this.skeleton = skeleton;

    const longest = branches.reduce((length, branch) => Math.max(length, branch.length), 1e-9);
    this.wood.shape.uniforms.greenTipLength.value = this.greenTipLength ?? 0.5 * longest;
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
