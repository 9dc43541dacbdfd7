import { type Box3, type Color, type ColorRepresentation, Group } from 'three';
import { boundInWind } from '../core/bounds.ts';
import type { ModelPart } from '../core/model.ts';
import { withDefaults } from '../core/options.ts';
import type { WindState } from '../core/wind.ts';
import { createWind, liveUniform, localWind, windUniforms } from '../core/wind-uniforms.ts';
import { HeartDots } from './dots.mesh.ts';
import type { Life } from './falling.ts';
import { apexInstances, segmentInstances } from './instances.ts';
import { HeartLook } from './materials.mesh.ts';
import { demand, type HeartRecipe } from './options.ts';
import type { HeartPart } from './part.mesh.ts';
import { type HeartPose, poseHeart, poseSegment, poseSpiral } from './pose.ts';
import { unitHeart, unitTube } from './shapes.ts';
import { HeartSkeleton } from './skeleton.ts';

/**
 * `shortest` is a segment's least length, as a share of the way from root to tip.
 * Only a `fine` tree has its last twigs, and receives shadows.
 */
const DETAILS = {
  near: { shortest: 0.0095, sides: 10, outline: 11, coils: 28, fine: true },
  far: { shortest: 0.03, sides: 4, outline: 7, coils: 12, fine: false },
  plain: { shortest: 0.07, sides: 4, outline: 4, coils: 8, fine: false },
};

export interface HeartShape extends Partial<HeartRecipe> {
  /** `near` by default, and `plain` is the cheapest. Each generation less also cuts the cost to under half. */
  detail?: keyof typeof DETAILS;
}

export interface HeartTreeOptions extends HeartShape {
  wind?: WindState;
  curvature?: number;
  density?: number;
  fall?: number;
  /** Adds a backdrop of drifting dots, and a fourth draw call. */
  dots?: boolean;
  heartColour?: ColorRepresentation;
  barkColour?: ColorRepresentation;
  dotColour?: ColorRepresentation;
}

/** A tree with heart-shaped leaves that fall, in three draw calls. The wind's clock is its clock. */
export class HeartTree extends Group {
  grow = 1;
  /** 0 makes every fork a corner, and 1 bends it over more than half of its branch. */
  curvature: number;
  /** The share of hearts that come loose, fall to y = 0 and bud again. */
  fall: number;
  readonly life: Life = { varyPhase: 1, varyPeriod: 1, easing: 1 };
  readonly wind: WindState;
  readonly wood: HeartPart;
  readonly spirals: HeartPart;
  readonly hearts: HeartPart;
  readonly dots: HeartDots;
  readonly heartColour: Color;
  readonly barkColour: Color;
  skeleton!: HeartSkeleton;
  /** Each apex's draw from 0 to 1, in rising order. */
  lots: readonly number[] = [];
  private readonly look = new HeartLook();
  private readonly shape: HeartShape;
  private heartShare = 0;

  constructor(options: HeartTreeOptions = {}) {
    super();
    this.wind = options.wind ?? createWind();
    this.curvature = checkShare('curvature', options.curvature ?? 0.8);
    this.fall = checkShare('fall', options.fall ?? 0.15);
    const uniforms = {
      ...windUniforms(this.wind, () => this),
      grow: liveUniform(() => this.grow),
      curvature: liveUniform(() => this.curvature),
      fall: liveUniform(() => this.fall),
      varyPhase: liveUniform(() => this.life.varyPhase),
      varyPeriod: liveUniform(() => this.life.varyPeriod),
      easing: liveUniform(() => this.life.easing),
      plantHeight: liveUniform(() => this.plantHeight),
    };
    this.wood = this.look.createPart('wood', uniforms);
    this.spirals = this.look.createPart('spirals', uniforms);
    this.hearts = this.look.createPart('hearts', uniforms);
    this.dots = new HeartDots(uniforms);
    this.add(this.wood, this.spirals, this.hearts);
    if (options.dots) this.add(this.dots);

    this.heartColour = this.look.heartColour.set(options.heartColour ?? '#ee3a5c');
    this.barkColour = this.look.barkColour.set(options.barkColour ?? '#7a5444');
    this.dots.colour.set(options.dotColour ?? '#f2b45a');
    this.heartShare = checkShare('density', options.density ?? 0.5);
    this.shape = options;
    this.replant();
  }

  /** The height that the wind takes the plant to have. */
  get plantHeight(): number {
    return this.skeleton.bounds.max.y;
  }

  /** What the shaders are told, for their twins. */
  get pose(): HeartPose {
    const { grow, curvature, fall, life, plantHeight } = this;
    return { grow, curvature, fall, life, plantHeight, wind: localWind(this.wind, this) };
  }

  /** The chance that an apex is a heart rather than a spiral. Changing it rebuilds nothing. */
  get density(): number {
    return this.heartShare;
  }

  set density(density: number) {
    this.heartShare = checkShare('density', density);
    let [hearts, beyond] = [0, this.lots.length];
    while (hearts < beyond) {
      const middle = (hearts + beyond) >> 1;
      if (this.lots[middle] < density) hearts = middle + 1;
      else beyond = middle;
    }
    this.hearts.geometry.instanceCount = hearts;
    this.spirals.geometry.instanceCount = this.lots.length - hearts;
  }

  /** Gives the tree a new shape. What is left out is as it was given to the constructor. */
  replant(shape: HeartShape = {}): void {
    const { detail = 'near', ...recipe } = withDefaults(this.shape, shape);
    demand(Object.hasOwn(DETAILS, detail), 'detail', 'near, far or plain', detail);
    const { shortest, sides, outline, coils, fine } = DETAILS[detail];
    const skeleton = (this.skeleton = new HeartSkeleton(recipe));
    // A young tree has few parts and large ones, so it keeps its twigs and is drawn more smoothly.
    const { generation } = skeleton.recipe;
    const pruning = { shortest, twigs: fine || generation < 6 };
    const smoothness = generation < 4 ? 2 : 1;
    const { lots, hearts, spirals } = apexInstances(skeleton, pruning);
    this.wood.fill(unitTube(smoothness * sides), segmentInstances(skeleton, pruning));
    this.spirals.fill(unitTube(3, smoothness * coils), spirals);
    this.hearts.fill(unitHeart(smoothness * outline), hearts);
    this.spirals.castShadow = fine;
    for (const part of [this.wood, this.spirals, this.hearts]) part.shade(fine);
    if (this.dots.parent) this.dots.scatter(170, this.plantHeight);
    this.lots = lots;
    this.density = this.heartShare;

    for (const { geometry } of [this.wood, this.spirals, this.hearts]) {
      boundInWind(geometry, this.boundsAtRest(), this.wind, this.plantHeight);
    }
  }

  /** The wood, spirals and hearts as they stand, in the tree's own space. */
  bake(): ModelPart[] {
    const { pose, look } = this;
    return [
      this.wood.bake(poseSegment, pose, look.woodTint),
      this.spirals.bake(poseSpiral, pose, look.spiralTint),
      this.hearts.bake(poseHeart, pose, look.heartTint),
    ].filter(({ indices }) => indices.length > 0);
  }

  override dispose(): void {
    super.dispose();
    for (const part of [this.wood, this.spirals, this.hearts, this.dots]) part.dispose();
  }

  /** A falling heart whirls by its own width, and reaches almost as far again. */
  private boundsAtRest(): Box3 {
    const { bounds, heartSize, turtle } = this.skeleton;
    const trunk = this.skeleton.radiusOf(turtle.curved, 0);
    return bounds.clone().expandByScalar(Math.max(2.2 * heartSize, trunk));
  }
}

function checkShare(name: string, share: number): number {
  demand(share >= 0 && share <= 1, name, 'a number from 0 to 1', share);
  return share;
}
