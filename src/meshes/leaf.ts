import { Box3, DoubleSide, MeshStandardMaterial, Sphere, Vector3 } from 'three';
import single from '../../shaders/leaf-single.vert.glsl?raw';
import { leafBounds } from '../botany/leaf-outline';
import type { LeafStyle } from '../botany/leaf-style';
import type { WindState } from '../botany/wind';
import { bladeGrids, type BladeOptions, type LeafBlade, leafBlade } from './leaf-blade';
import { ShapedMesh } from './shaped-mesh';
import { createWind, liveUniform, windUniforms } from './wind';

export interface LeafOptions extends BladeOptions {
  wind?: WindState;
  /** Squares along the leaf and across it. */
  grid?: readonly [number, number];
}

/** One leaf, 1 long: its stalk at the origin, its midrib along +x and its upper face toward +z. */
export class Leaf extends ShapedMesh {
  /** From 0, a folded bud of no size, to 1. */
  grow = 1;
  /** A number in [0, 1) that varies its colour, blotches and flutter. */
  variation = 0.5;
  readonly blade: LeafBlade;
  readonly wind: WindState;
  private readonly grid: readonly [number, number];

  constructor(style: Partial<LeafStyle> = {}, options: LeafOptions = {}) {
    const { grid = [24, 20] } = options;
    const blade = leafBlade(style, { detail: 'near', ...options });
    super(bladeGrids(blade.style, 1, ...grid), new MeshStandardMaterial({ side: DoubleSide }), {
      ...blade,
      vertex: [...blade.vertex, single],
    });
    this.blade = blade;
    this.grid = grid;
    this.wind = options.wind ?? createWind();
    Object.assign(blade.uniforms, {
      ...windUniforms(this.wind, () => this),
      grow: liveUniform(() => this.unfold),
      leafVariation: liveUniform(() => this.variation),
    });
    this.fitBounds();
  }

  /** Changes the kind of leaf, and fits the grid around its new outline. */
  setStyle(style: LeafStyle): void {
    this.blade.style = style;
    this.geometry.dispose();
    this.geometry = bladeGrids(this.blade.style, 1, ...this.grid);
    this.fitBounds();
  }

  private get unfold(): number {
    return Math.min(Math.max(this.grow, 0), 1);
  }

  private fitBounds(): void {
    const { min, max } = leafBounds(this.blade.style);
    // However the blade bends, no point gets farther from the stalk than along and then across.
    const reach = Math.max(max.x, -min.x) + max.y;
    this.geometry.boundingSphere = new Sphere(new Vector3(), reach);
    this.geometry.boundingBox = this.geometry.boundingSphere.getBoundingBox(new Box3());
  }
}
