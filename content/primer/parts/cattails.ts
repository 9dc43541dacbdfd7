import {
  InstancedBufferGeometry,
  type IUniform,
  type Material,
  Mesh,
  MeshDepthMaterial,
  MeshLambertMaterial,
} from 'three';
import hash from '../../../shaders/core/hash.glsl?raw';
import bed from './bed.glsl?raw';
import instance from './instance.glsl?raw';
import colour from './stalk.frag.glsl?raw';
import shape from './stalk.vert.glsl?raw';
import { tubeGeometry } from './tube.ts';

export interface CattailsOptions {
  count: number;
  /** Multiplies every radius. */
  thickness?: number;
  sides?: number;
  /** GLSL that defines `placeStalk`. */
  placement?: string;
  uniforms?: Record<string, IUniform>;
}

/** Any number of stalks in one draw call. */
export class Cattails extends Mesh<InstancedBufferGeometry, Material> {
  readonly uniforms: Record<string, IUniform>;
  private readonly vertexGlsl: string;

  constructor({ count, thickness = 1, sides = 6, placement = bed, uniforms }: CattailsOptions) {
    super(new InstancedBufferGeometry());
    const { attributes, index } = tubeGeometry(33, sides, (h) => 0.007 * thickness * (1 - h * h));
    Object.assign(this.geometry, { attributes, index, instanceCount: count });

    this.vertexGlsl = [hash, instance, placement, shape].join('\n');
    this.uniforms = {
      grow: { value: 1 },
      curvature: { value: 1 },
      wind: { value: 0 },
      time: { value: 0 },
      headRadius: { value: 0.012 * thickness },
      bedRadius: { value: 0.3 },
      headEvery: { value: 9 },
      ...uniforms,
    };
    this.material = this.splice(new MeshLambertMaterial());
    this.customDepthMaterial = this.splice(new MeshDepthMaterial());
    this.castShadow = true;
    // three's bounds are those of one straight stalk at the origin.
    this.frustumCulled = false;
  }

  /** Splices our GLSL into a material of three's. In a replacement, $& is the text found. */
  splice<M extends Material>(material: M): M {
    material.onBeforeCompile = (shader) => {
      Object.assign(shader.uniforms, this.uniforms);
      shader.vertexShader = shader.vertexShader
        .replace('#include <common>', `$&\n${this.vertexGlsl}`)
        .replace('#include <begin_vertex>', 'vec3 transformed = shapeStalk();');
      shader.fragmentShader = shader.fragmentShader
        .replace('#include <common>', `$&\n${colour}`)
        .replace('#include <color_fragment>', 'diffuseColor.rgb = stalkColour();');
    };
    // Without this, three would give every bed the program that it compiled for the first.
    material.customProgramCacheKey = () => this.vertexGlsl + colour;
    return material;
  }

  setUniforms(values: Record<string, number>): void {
    for (const [name, value] of Object.entries(values)) this.uniforms[name].value = value;
  }

  override dispose(): void {
    super.dispose();
    this.geometry.dispose();
    this.material.dispose();
    this.customDepthMaterial?.dispose();
  }
}
