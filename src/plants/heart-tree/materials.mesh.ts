import {
  BufferGeometry,
  Color,
  DoubleSide,
  type IUniform,
  MathUtils,
  MeshLambertMaterial,
} from 'three';
import hash from '../../../shaders/core/hash.glsl?raw';
import noise from '../../../shaders/core/noise.glsl?raw';
import windModel from '../../../shaders/core/wind.glsl?raw';
import falling from '../../../shaders/heart-tree/falling.glsl?raw';
import heartFragment from '../../../shaders/heart-tree/heart.frag.glsl?raw';
import heartVertex from '../../../shaders/heart-tree/heart.vert.glsl?raw';
import instance from '../../../shaders/heart-tree/instances.glsl?raw';
import segmentVertex from '../../../shaders/heart-tree/segment.vert.glsl?raw';
import spiralVertex from '../../../shaders/heart-tree/spiral.vert.glsl?raw';
import woodFragment from '../../../shaders/heart-tree/wood.frag.glsl?raw';
import { liveUniform } from '../core/wind-uniforms.ts';
import type { HeartInstance } from './heart.ts';
import type { Instance } from './instances.ts';
import { HeartPart } from './part.mesh.ts';
import type { SegmentInstance } from './segment.ts';

const [WINE, CREAM, GOLD] = ['#3c0428', '#ffd6c4', '#f0b94e'].map((colour) => new Color(colour));

// A software renderer reads the shadow map even for a mesh that receives no shadows.
const NO_SHADOWS = '#ifdef NO_SHADOWS\n#undef USE_SHADOWMAP\n#endif';

/** The shades that the shaders blend between, worked out from the two colours that are chosen. */
export class HeartMaterials {
  readonly heartColour = new Color();
  readonly barkColour = new Color();

  private readonly deep = (): Color => this.heartColour.clone().lerp(WINE, 0.68);
  private readonly pale = (): Color => this.heartColour.clone().lerp(CREAM, 0.55);
  private readonly twig = (): Color => this.barkColour.clone().lerp(GOLD, 0.55);

  // The three tints are the fragment shaders' colours without their fine detail.
  readonly heartTint = ({ light }: HeartInstance): Color =>
    this.deep()
      .lerp(this.heartColour, MathUtils.smoothstep(light, 0, 0.4))
      .lerp(this.pale(), MathUtils.smoothstep(light, 0.4, 1));
  readonly woodTint = ({ births }: SegmentInstance): Color =>
    this.barkColour.clone().lerp(this.twig(), MathUtils.smoothstep(births.x, 0.56, 1.01));
  readonly spiralTint = this.twig;

  createPart<T extends Instance<T>>(
    name: 'wood' | 'spirals' | 'hearts',
    uniforms: Record<string, IUniform>,
  ): HeartPart<T> {
    const isLeaf = name === 'hearts';
    const material = new MeshLambertMaterial(isLeaf ? { side: DoubleSide } : {});
    material.color = isLeaf ? this.heartColour : this.barkColour;
    // Stands in for light that bounces from heart to heart, without which the shade is muddy.
    if (isLeaf) Object.assign(material, { emissive: this.heartColour, emissiveIntensity: 0.14 });
    const vertex = {
      wood: [segmentVertex],
      spirals: [spiralVertex],
      hearts: [hash, falling, heartVertex],
    };
    const part = new HeartPart<T>(new BufferGeometry(), material, {
      vertex: [windModel, instance, ...vertex[name]],
      fragment: [NO_SHADOWS, ...(isLeaf ? [heartFragment] : [hash, noise, woodFragment])],
      uniforms: {
        ...uniforms,
        deepColour: liveUniform(this.deep),
        paleColour: liveUniform(this.pale),
        twigColour: liveUniform(this.twig),
      },
    });
    part.name = name;
    return part;
  }
}
