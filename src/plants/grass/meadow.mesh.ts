import {
  type Camera,
  CircleGeometry,
  type Color,
  Frustum,
  type IUniform,
  LOD,
  MathUtils,
  Matrix4,
  Mesh,
  MeshLambertMaterial,
  Object3D,
  Vector2,
  Vector3,
} from 'three';
import hash from '../../../shaders/core/hash.glsl?raw';
import meadowVertex from '../../../shaders/grass/meadow.vert.glsl?raw';
import { hash32 } from '../core/hash.ts';
import type { ModelPart } from '../core/model.ts';
import type { WindState } from '../core/wind.ts';
import { createWind, liveUniform } from '../core/wind-uniforms.ts';
import { grassColours, type GrassColours } from './blade.ts';
import { bladeStrip, unitBlade } from './blade-geometry.ts';
import { bakeBlades, bladeShape } from './blade.mesh.ts';
import { type BladeLevel, bladeLevels } from './lod.ts';
import { MeadowLevel } from './lod.mesh.ts';
import {
  type Clearing,
  type GrassField,
  meadowBlades,
  type MeadowView,
  PATCHES_PER_SIDE,
  visitPatches,
} from './meadow.ts';
import {
  checkClearings,
  checkCurvature,
  checkDetailDistance,
  MAX_CLEARINGS,
  type MeadowOptions,
  resolveField,
} from './options.ts';

export type { MeadowOptions };

/** Past this a model is too large for a page to write, or for most programs to open. */
const MAX_BAKED_VERTICES = 1_200_000;

const matrix = new Matrix4();
const frustum = new Frustum();

/**
 * An endless field of grass on the plane y = 0, in at most four draw calls and one for the soil.
 * As with any LOD, three calls `update` before each frame unless `autoUpdate` is false.
 */
export class Meadow extends LOD {
  grow = 1;
  /** The bend at rest of the blades that droop most, in radians. */
  curvature: number;
  /** How fully blades twist toward a gust, from 0 to 1. */
  twist = 1;
  detailDistance: number;
  clearings: readonly Clearing[];
  /** `false` keeps the patches that are out of view, for their shadows or a second camera. */
  cull = true;
  readonly wind: WindState;
  readonly colours: GrassColours<Color>;
  readonly field: GrassField;
  /** From near to far. */
  readonly meshes: MeadowLevel[];
  readonly ground?: Mesh<CircleGeometry, MeshLambertMaterial>;

  private readonly endless: boolean;
  private readonly bladeLevels: BladeLevel[];
  private readonly eye = new Vector3();
  private readonly centre = new Vector3();
  /** A floating origin: it follows the viewer in whole patches, so the GPU sees small numbers. */
  private readonly origin = new Object3D();
  private readonly originCell = new Vector2();

  constructor(options: MeadowOptions = {}) {
    super();
    const blade = unitBlade(options.blade ?? bladeStrip());
    this.field = resolveField(options, blade.aspect);
    this.bladeLevels = bladeLevels(blade);
    this.wind = options.wind ?? createWind();
    this.colours = grassColours(options.colours);
    this.curvature = checkCurvature(options.curvature ?? 1);
    this.endless = options.endless ?? true;
    this.detailDistance = checkDetailDistance(options.detailDistance ?? 4);
    this.clearings = checkClearings(options.clearings ?? []);
    this.receiveShadow = true;

    const files = [hash, meadowVertex];
    const shape = bladeShape(
      files,
      () => this,
      this.wind,
      () => this.origin,
    );
    Object.assign(shape.uniforms, this.fieldUniforms());
    this.meshes = this.bladeLevels.map((level) => new MeadowLevel(this.field, level, shape));
    this.add(this.origin.add(...this.meshes));

    const { ground: color = '#1d2f12' } = options;
    if (color === false) return;
    const soil = new CircleGeometry((this.endless ? 1 : 0.48) * this.field.size, 48);
    this.ground = new Mesh(soil.rotateX(-Math.PI / 2), new MeshLambertMaterial({ color }));
    // After the grass, which hides most of it.
    this.ground.renderOrder = 1;
    this.origin.add(this.ground);
  }

  /** Chooses the patches to draw for this camera. Its cost does not depend on the blades. */
  override update(camera: Camera): void {
    checkClearings(this.clearings);
    this.worldToLocal(camera.getWorldPosition(this.eye));
    if (this.endless) this.centre.copy(this.eye).setY(0);
    const side = this.field.size / PATCHES_PER_SIDE;
    const cell = this.originCell.set(this.centre.x, this.centre.z).divideScalar(side).floor();
    this.origin.position.set(cell.x * side, 0, cell.y * side);
    this.origin.updateMatrixWorld(true);

    matrix.multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse);
    matrix.multiply(this.matrixWorld);
    frustum.setFromProjectionMatrix(matrix, camera.coordinateSystem, camera.reversedDepth);

    for (const mesh of this.meshes) mesh.geometry.instanceCount = 0;
    visitPatches(
      this.field,
      this.bladeLevels,
      this.view(this.cull ? frustum : undefined),
      (patch) => {
        const { column, row, level, batches, morph } = patch;
        this.meshes[level].addPatch(column - cell.x, row - cell.y, batches, morph);
      },
    );
    for (const mesh of this.meshes) {
      mesh.upload();
      mesh.castShadow = this.castShadow;
      mesh.receiveShadow = this.receiveShadow;
    }
    if (this.ground) this.ground.receiveShadow = this.receiveShadow;
  }

  /** The grass all around the latest viewer, thinned as it is drawn, or more if it is huge. */
  bake(): ModelPart[] {
    const view = this.view();
    let instances = meadowBlades(this.field, this.bladeLevels, view, this.clearings);
    for (let tries = 0; tries < 4; tries++) {
      const fraction =
        MAX_BAKED_VERTICES / instances.reduce((sum, { vertices }) => sum + vertices.length, 0);
      if (fraction >= 1) break;
      view.detailDistance =
        0.9 * Math.sqrt(fraction) * Math.min(view.detailDistance, this.field.size);
      instances = meadowBlades(this.field, this.bladeLevels, view, this.clearings);
    }
    return [bakeBlades(instances, this)];
  }

  override dispose(): void {
    super.dispose();
    for (const mesh of this.meshes) mesh.dispose();
    this.ground?.geometry.dispose();
    this.ground?.material.dispose();
  }

  private view(frustum?: Frustum): MeadowView {
    const { eye, centre } = this;
    return { eye, centre, frustum, detailDistance: checkDetailDistance(this.detailDistance) };
  }

  private fieldUniforms(): Record<string, IUniform> {
    const { size, height, width, seed, bladesPerPatch } = this.field;
    const { position: origin } = this.origin;
    const [cell, eye, centre] = [new Vector2(), new Vector3(), new Vector2()];
    const clearings = Array.from({ length: MAX_CLEARINGS }, () => new Vector3());
    const wrap = (index: number): number => MathUtils.euclideanModulo(index, PATCHES_PER_SIDE);
    return {
      fieldSize: { value: size },
      fieldSeed: { value: hash32(seed) },
      bladeSize: { value: new Vector2(height, width) },
      bladesPerPatch: { value: bladesPerPatch },
      inverseDetailDistance: liveUniform(() => 1 / this.detailDistance),
      originCell: liveUniform(() => cell.set(wrap(this.originCell.x), wrap(this.originCell.y))),
      eye: liveUniform(() => eye.subVectors(this.eye, origin)),
      centre: liveUniform(() => centre.set(this.centre.x - origin.x, this.centre.z - origin.z)),
      clearingCount: liveUniform(() => this.clearings.length),
      clearings: liveUniform(() => {
        this.clearings.forEach(({ x, z, radius }, at) => {
          clearings[at].set(x - origin.x, z - origin.z, radius);
        });
        return clearings;
      }),
    };
  }
}
