import { Box3, DoubleSide, Matrix4, MeshStandardMaterial, Sphere, Vector3 } from 'three';
import leafVertex from '../../../shaders/leaf/leaf.vert.glsl?raw';
import type { ModelPart } from '../core/model.ts';
import { ShapedMesh } from '../core/shaped.mesh.ts';
import type { WindState } from '../core/wind.ts';
import { createWind, liveUniform, localWind, windUniforms } from '../core/wind-uniforms.ts';
import { createLeafBlade, type LeafBlade, type LeafBladeOptions } from './blade.mesh.ts';
import { leafGrid } from './grid.ts';
import type { LeafSpecies } from './options.ts';
import { leafBoundingRadius } from './outline.ts';
import { bakeLeafBlades, triangulateLeafBlade } from './triangles.ts';

export interface LeafOptions extends LeafBladeOptions {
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

  constructor(species: Partial<LeafSpecies> = {}, options: LeafOptions = {}) {
    const { grid = [24, 20], detail = 'high', curvature } = options;
    const blade = createLeafBlade(species, { detail, curvature });
    super(leafGrid(blade.species, ...grid), new MeshStandardMaterial({ side: DoubleSide }), {
      ...blade,
      vertex: [...blade.vertex, leafVertex],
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

  /** 0 is flat. At 1 the blade is cupped across and curled along. */
  get curvature(): number {
    return this.blade.curvature;
  }

  set curvature(curvature: number) {
    this.blade.curvature = curvature;
  }

  /** Changes the species, and fits the grid around its new outline. */
  setSpecies(species: LeafSpecies): void {
    this.blade.species = species;
    this.geometry.dispose();
    this.geometry = leafGrid(this.blade.species, ...this.grid);
    this.fitBounds();
  }

  /** @deprecated Use `setSpecies`. */
  setStyle(species: LeafSpecies): void {
    this.setSpecies(species);
  }

  /** The leaf as it stands, in its own space, with its real outline. */
  bake(): ModelPart[] {
    const { unfold, variation, curvature, blade } = this;
    const pose = { unfold, variation, curvature, wind: localWind(this.wind, this) };
    const matrix = new Matrix4().scale(new Vector3().setScalar(Math.sqrt(unfold)));
    return [bakeLeafBlades(triangulateLeafBlade(blade.species, 240, 0.05), [{ pose, matrix }])];
  }

  private get unfold(): number {
    return Math.min(Math.max(this.grow, 0), 1);
  }

  private fitBounds(): void {
    const radius = leafBoundingRadius(this.blade.species);
    this.geometry.boundingSphere = new Sphere(new Vector3(), radius);
    this.geometry.boundingBox = this.geometry.boundingSphere.getBoundingBox(new Box3());
  }
}
