import {
  Color,
  InstancedBufferGeometry,
  type IUniform,
  Matrix4,
  Mesh,
  ShaderMaterial,
} from 'three';
import windModel from '../../../shaders/core/wind.glsl?raw';
import dotsFragment from '../../../shaders/heart-tree/dots.frag.glsl?raw';
import dotsVertex from '../../../shaders/heart-tree/dots.vert.glsl?raw';
import instance from '../../../shaders/heart-tree/instances.glsl?raw';
import { between, seededRandom } from '../core/random.ts';
import { liveUniform } from '../core/wind-uniforms.ts';
import { InstanceTable } from './instances.ts';
import { instancedGeometry } from './part.mesh.ts';

const SQUARE = {
  positions: [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0],
  normals: [0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1],
  indices: [0, 1, 2, 0, 2, 3],
};

class DotInstance {
  matrix = new Matrix4();
  /** How many times it rises in one loop of the wind's clock. */
  cycles = 1;
  phase = 0;
  peakOpacity = 1;
}

/** A backdrop of drifting dots. It casts no shadow, and is left out of a bake. */
export class HeartDots extends Mesh<InstancedBufferGeometry, ShaderMaterial> {
  readonly colour = new Color();
  opacity = 1;

  constructor(uniforms: Record<string, IUniform>) {
    super(
      new InstancedBufferGeometry(),
      new ShaderMaterial({
        vertexShader: ['#include <common>', windModel, instance, dotsVertex].join('\n'),
        fragmentShader: dotsFragment,
        transparent: true,
        depthWrite: false,
      }),
    );
    this.material.uniforms = {
      ...uniforms,
      dotColour: { value: this.colour },
      opacity: liveUniform(() => this.opacity),
    };
    // Where the dots are depends on the camera.
    this.frustumCulled = false;
  }

  scatter(count: number, height: number): void {
    const random = seededRandom(count);
    const dots = new InstanceTable(DotInstance, count);
    for (let dot = 0; dot < count; dot++) {
      const [angle, radius] = [2 * Math.PI * random(), 0.58 * random() ** 0.35];
      const blur = random() ** 5;
      const size = height * (0.005 + 0.028 * blur);
      const [x, y] = [1.1 * radius * Math.cos(angle), 0.8 * radius * Math.sin(angle)];
      const matrix = new Matrix4().makeScale(size, size, size);
      matrix.setPosition(height * x, height * y, -height * between(random, 0.4, 0.7));
      const cycles = Math.floor(between(random, 7, 15));
      dots.set(dot, { matrix, cycles, phase: random(), peakOpacity: 0.95 - 0.66 * blur ** 0.4 });
    }
    this.geometry.dispose();
    this.geometry = instancedGeometry(SQUARE, dots);
  }

  override dispose(): void {
    super.dispose();
    this.geometry.dispose();
    this.material.dispose();
  }
}
