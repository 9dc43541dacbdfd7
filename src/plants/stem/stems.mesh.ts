import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  Color,
  type ColorRepresentation,
  DataTexture,
  FloatType,
  MathUtils,
  MeshStandardMaterial,
  RGBAFormat,
  Vector3,
} from 'three';
import hash from '../../../shaders/core/hash.glsl?raw';
import noise from '../../../shaders/core/noise.glsl?raw';
import quaternion from '../../../shaders/core/quaternion.glsl?raw';
import windModel from '../../../shaders/core/wind.glsl?raw';
import bark from '../../../shaders/stem/bark.frag.glsl?raw';
import pathTexture from '../../../shaders/stem/path-texture.glsl?raw';
import stemVertex from '../../../shaders/stem/stem.vert.glsl?raw';
import { boundInWind } from '../core/bounds.ts';
import type { ModelPart } from '../core/model.ts';
import { demandsOf } from '../core/options.ts';
import { ShapedMesh } from '../core/shaped.mesh.ts';
import { bendInWind, type WindState } from '../core/wind.ts';
import { createWind, liveUniform, localWind, windUniforms } from '../core/wind-uniforms.ts';
import { packStems, TEXTURE_WIDTH, unitCylinders } from './path-texture.ts';
import { progressOf, shapeStemVertex } from './shape.ts';
import type { Stem } from './stem.ts';

export interface StemsOptions {
  wind?: WindState;
  barkColour?: ColorRepresentation;
  shootColour?: ColorRepresentation;
  /** The length behind the tip over which green shoot turns to wood. */
  ripening?: number;
  /** GLSL in place of the bark. It is for the book's own diagrams, and may change. */
  fragment?: string;
}

/** What another vertex shader needs in order to follow the stems, as leaves do. */
export const stemIncludes = [quaternion, pathTexture, windModel];

/** Any number of growing, swaying tubes, in one draw call. */
export class Stems extends ShapedMesh {
  /** Each stem grows while this goes from its `start` to its `end`. */
  grow = 1;
  /** Above 1 the bark's pattern is squeezed along the stem. */
  barkScale = 1;
  readonly wind: WindState;
  stems: readonly Stem[] = [];
  /** The height that the wind takes the plant to have. */
  plantHeight = 1;
  private texture = new DataTexture();
  private layout: string | undefined;

  constructor(stems: readonly Stem[] = [], options: StemsOptions = {}) {
    const { barkColour = '#7d5f43', shootColour = '#7fa83c', ripening = 0.6 } = options;
    demandsOf('A stem')(ripening > 0, 'ripening', 'above 0', ripening);
    super(new BufferGeometry(), new MeshStandardMaterial({ color: barkColour }), {
      vertex: [...stemIncludes, stemVertex],
      fragment: [hash, noise, options.fragment ?? bark],
      uniforms: { shootColour: { value: new Color(shootColour) }, ripening: { value: ripening } },
    });
    this.wind = options.wind ?? createWind();
    Object.assign(this.shape.uniforms, {
      ...windUniforms(this.wind, () => this),
      grow: liveUniform(() => this.grow),
      barkScale: liveUniform(() => this.barkScale),
      plantHeight: liveUniform(() => this.plantHeight),
      pathTexture: liveUniform(() => this.texture),
    });
    this.setStems(stems);
  }

  /** Swaps the paths. While their counts of samples and sides stay, only the texture changes. */
  setStems(stems: readonly Stem[]): void {
    this.stems = stems;
    const texels = packStems(stems);
    const layout = stems.map((stem) => `${stem.centres.length}x${stem.sides}`).join();
    if (layout === this.layout) this.texture.image.data = texels;
    else this.rebuild(texels);
    this.layout = layout;
    this.texture.needsUpdate = true;

    const bounds = new Box3();
    for (const { centres, radius, slim } of stems) {
      bounds.union(new Box3().setFromPoints(centres).expandByScalar(radius * Math.max(1, slim)));
    }
    this.plantHeight = Math.max(bounds.max.y, 1e-3);
    boundInWind(this.geometry, bounds, this.wind, this.plantHeight);
  }

  /** The stems as they stand, in their own space. */
  bake(): ModelPart[] {
    const { shootColour, ripening } = this.shape.uniforms;
    const wind = localWind(this.wind, this);
    const { positions, stemIndices, indices } = unitCylinders(this.stems);
    const normals = new Float32Array(positions.length);
    const colours = new Float32Array(positions.length);

    stemIndices.forEach((stemIndex, index) => {
      const stem = this.stems[stemIndex];
      const vertex = new Vector3().fromArray(positions, 3 * index);
      const { point, normal } = shapeStemVertex(stem, vertex, this.grow);
      bendInWind(wind, point, this.plantHeight).toArray(positions, 3 * index);
      normal.toArray(normals, 3 * index);

      const behindTip = (1 - vertex.y) * progressOf(stem, this.grow) * stem.length;
      const age = MathUtils.smoothstep(behindTip / ripening.value, 0.1, 1);
      new Color()
        .lerpColors(shootColour.value, this.material.color, age)
        .toArray(colours, 3 * index);
    });

    const isGrown = (vertex: number): boolean => {
      const stem = this.stems[stemIndices[vertex]];
      return progressOf(stem, this.grow) * stem.length > 0;
    };
    return [{ name: 'wood', positions, normals, colours, indices: indices.filter(isGrown) }];
  }

  override dispose(): void {
    super.dispose();
    this.texture.dispose();
  }

  private rebuild(texels: Float32Array): void {
    this.texture.dispose();
    const rows = texels.length / 4 / TEXTURE_WIDTH;
    this.texture = new DataTexture(texels, TEXTURE_WIDTH, rows, RGBAFormat, FloatType);

    const { positions, stemIndices, indices } = unitCylinders(this.stems);
    const position = new BufferAttribute(positions, 3);
    this.geometry.dispose();
    this.geometry = new BufferGeometry()
      .setAttribute('position', position)
      // The shader makes the real normals, but three shades a mesh flat if it has none.
      .setAttribute('normal', position)
      .setAttribute('stemIndex', new BufferAttribute(stemIndices, 1))
      .setIndex(new BufferAttribute(indices, 1));
  }
}
