import { Group, type Vector3 } from 'three';
import { growIvy } from '../botany/ivy';
import type { IvyRecipe } from '../botany/ivy-recipe';
import type { ModelPart } from '../botany/model';
import type { WindState } from '../botany/wind';
import { bakeChildren } from './bake-children';
import { IvyLeaves, type IvyLeavesOptions } from './ivy-leaves';
import { Stems } from './stems';

export interface IvyOptions extends Partial<IvyRecipe>, IvyLeavesOptions {}

/** Ivy along any guide curves, in two draw calls. It is fully grown at `grow` = 1. */
export class Ivy extends Group {
  /** The wood clings to its wall, so it keeps a still air of its own. */
  readonly wood = new Stems([], { barkColour: '#7d6547', shootColour: '#7c7a38' });
  readonly foliage: IvyLeaves;
  readonly wind: WindState;

  constructor(guides: readonly (readonly Vector3[])[] = [], options: IvyOptions = {}) {
    super();
    this.foliage = new IvyLeaves(options);
    this.wind = this.foliage.wind;
    this.add(this.wood, this.foliage);
    this.replant(guides, options);
  }

  get grow(): number {
    return this.wood.grow;
  }

  set grow(grow: number) {
    this.wood.grow = this.foliage.grow = grow;
  }

  /** Grows a new plant. If the guides or the recipe are at fault, the old one stays. */
  replant(guides: readonly (readonly Vector3[])[], options: Partial<IvyRecipe> = {}): void {
    const { stems, leaves, recipe } = growIvy(guides, options);
    this.wood.setStems(stems);
    this.wood.shape.uniforms.ripening.value = 3 * recipe.leafSize;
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
