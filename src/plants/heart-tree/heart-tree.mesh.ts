import { type Box3, type Color, type ColorRepresentation, Group } from 'three';
import { boundInWind } from '../core/bounds.ts';
import { type DeprecatedDetail, type Detail, resolveDetail } from '../core/detail.ts';
import type { ModelPart } from '../core/model.ts';
import { checkOption, withDefaults } from '../core/options.ts';
import type { WindState } from '../core/wind.ts';
import { createWind, liveUniform, localWind, windUniforms } from '../core/wind-uniforms.ts';
import { apexInstances } from './apexes.ts';
import { HeartDots } from './dots.mesh.ts';
import type { FallOptions } from './falling.ts';
import { type HeartInstance, poseHeart } from './heart.ts';
import type { HeartTreePose } from './instances.ts';
import { HeartMaterials } from './materials.mesh.ts';
import type { HeartSkeletonOptions } from './options.ts';
import type { HeartPart } from './part.mesh.ts';
import { poseSegment, type SegmentInstance, segmentInstances } from './segment.ts';
import { unitHeart, unitTube } from './shapes.ts';
import { HeartSkeleton } from './skeleton.ts';
import { poseSpiral, type SpiralInstance } from './spiral.ts';

/**
 * `minLength` is a segment's least length, as a share of the way from root to tip.
 * Only a `fine` tree has its last twigs, and receives shadows.
 */
const DETAILS = {
  high: { minLength: 0.0095, sides: 10, outlinePoints: 11, spiralPieces: 28, fine: true },
  medium: { minLength: 0.03, sides: 4, outlinePoints: 7, spiralPieces: 12, fine: false },
  low: { minLength: 0.07, sides: 4, outlinePoints: 4, spiralPieces: 8, fine: false },
};

export interface HeartShapeOptions extends Partial<HeartSkeletonOptions> {
  /** `high` by default. One generation fewer also more than halves the cost. */
  detail?: Detail | DeprecatedDetail;
}

export interface HeartTreeOptions extends HeartShapeOptions {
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
  readonly fallOptions: FallOptions = { varyPhase: 1, varyPeriod: 1, easing: 1 };
  readonly wind: WindState;
  readonly wood: HeartPart<SegmentInstance>;
  readonly spirals: HeartPart<SpiralInstance>;
  readonly hearts: HeartPart<HeartInstance>;
  readonly dots: HeartDots;
  readonly heartColour: Color;
  readonly barkColour: Color;
  skeleton!: HeartSkeleton;
  /** For each apex, the density above which it is a heart, in ascending order. */
  thresholds: readonly number[] = [];
  private readonly materials = new HeartMaterials();
  private readonly shape: HeartShapeOptions;
  private heartDensity = 0;

  constructor(options: HeartTreeOptions = {}) {
    super();
    this.wind = options.wind ?? createWind();
    this.curvature = checkFraction('curvature', options.curvature ?? 0.8);
    this.fall = checkFraction('fall', options.fall ?? 0.15);
    const uniforms = {
      ...windUniforms(this.wind, () => this),
      grow: liveUniform(() => this.grow),
      curvature: liveUniform(() => this.curvature),
      fall: liveUniform(() => this.fall),
      varyPhase: liveUniform(() => this.fallOptions.varyPhase),
      varyPeriod: liveUniform(() => this.fallOptions.varyPeriod),
      easing: liveUniform(() => this.fallOptions.easing),
      plantHeight: liveUniform(() => this.plantHeight),
    };
    this.wood = this.materials.createPart('wood', uniforms);
    this.spirals = this.materials.createPart('spirals', uniforms);
    this.hearts = this.materials.createPart('hearts', uniforms);
    this.dots = new HeartDots(uniforms);
    this.add(this.wood, this.spirals, this.hearts);
    if (options.dots) this.add(this.dots);

    this.heartColour = this.materials.heartColour.set(options.heartColour ?? '#ee3a5c');
    this.barkColour = this.materials.barkColour.set(options.barkColour ?? '#7a5444');
    this.dots.colour.set(options.dotColour ?? '#f2b45a');
    this.heartDensity = checkFraction('density', options.density ?? 0.5);
    this.shape = options;
    this.replant();
  }

  /** The height that the wind takes the plant to have. */
  get plantHeight(): number {
    return this.skeleton.bounds.max.y;
  }

  /** The shaders' uniforms, for their twins. */
  get pose(): HeartTreePose {
    const { grow, curvature, fall, fallOptions, plantHeight } = this;
    return { grow, curvature, fall, fallOptions, plantHeight, wind: localWind(this.wind, this) };
  }

  /** The chance that an apex is a heart rather than a spiral. Changing it rebuilds nothing. */
  get density(): number {
    return this.heartDensity;
  }

  set density(density: number) {
    this.heartDensity = checkFraction('density', density);
    // A binary search for the first threshold that is not below the density.
    let [hearts, end] = [0, this.thresholds.length];
    while (hearts < end) {
      const middle = (hearts + end) >> 1;
      if (this.thresholds[middle] < density) hearts = middle + 1;
      else end = middle;
    }
    this.hearts.geometry.instanceCount = hearts;
    this.spirals.geometry.instanceCount = this.thresholds.length - hearts;
  }

  /** @deprecated Use `thresholds`. */
  get lots(): readonly number[] {
    return this.thresholds;
  }

  /** @deprecated Use `fallOptions`. */
  get life(): FallOptions {
    return this.fallOptions;
  }

  /** Gives the tree a new shape. What is left out is as it was given to the constructor. */
  replant(shape: HeartShapeOptions = {}): void {
    const { detail = 'high', ...options } = withDefaults(this.shape, shape);
    const { minLength, sides, outlinePoints, spiralPieces, fine } =
      DETAILS[resolveDetail('A heart tree', detail)];
    const skeleton = (this.skeleton = new HeartSkeleton(options));
    // A young tree has few parts and large ones, so it keeps its twigs and is drawn more smoothly.
    const { generation } = skeleton.options;
    const simplification = { minLength, twigs: fine || generation < 6 };
    const smoothness = generation < 4 ? 2 : 1;
    const { thresholds, hearts, spirals } = apexInstances(skeleton, simplification);
    this.wood.setInstances(
      unitTube(smoothness * sides),
      segmentInstances(skeleton, simplification),
    );
    this.spirals.setInstances(unitTube(3, smoothness * spiralPieces), spirals);
    this.hearts.setInstances(unitHeart(smoothness * outlinePoints), hearts);
    this.spirals.castShadow = fine;
    for (const part of [this.wood, this.spirals, this.hearts]) part.setReceiveShadow(fine);
    if (this.dots.parent) this.dots.scatter(170, this.plantHeight);
    this.thresholds = thresholds;
    this.density = this.heartDensity;

    for (const { geometry } of [this.wood, this.spirals, this.hearts]) {
      boundInWind(geometry, this.boundsAtRest(), this.wind, this.plantHeight);
    }
  }

  /** The wood, spirals and hearts as they stand, in the tree's own space. */
  bake(): ModelPart[] {
    const { pose, materials } = this;
    return [
      this.wood.bake(poseSegment, pose, materials.woodTint),
      this.spirals.bake(poseSpiral, pose, materials.spiralTint),
      this.hearts.bake(poseHeart, pose, materials.heartTint),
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

function checkFraction(name: string, fraction: number): number {
  // Looser than inRange, so that the text of a slider's `value` will do.
  const isFraction = (value: number): boolean => value >= 0 && value <= 1;
  return checkOption('A heart tree', name, fraction, ['a number from 0 to 1', isFraction]);
}
