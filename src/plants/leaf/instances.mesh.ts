// Many leaves in one draw call. The copies are merged into one geometry, and each vertex carries
// the attributes of its leaf, from which the vertex shader places it.
import {
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  MeshLambertMaterial,
  MeshStandardMaterial,
} from 'three';
import tint from '../../../shaders/leaf/tint.frag.glsl?raw';
import { type DeprecatedDetail, type Detail, resolveDetail } from '../core/detail.ts';
import type { ModelPart } from '../core/model.ts';
import { type Shape, ShapedMesh } from '../core/shaped.mesh.ts';
import { createLeafBlade, type LeafBlade } from './blade.mesh.ts';
import { flatLeafGeometry, leafHullGrid } from './grid.ts';
import type { LeafSpecies } from './options.ts';
import { type FlatLeafBlade, repeatIndices, triangulateLeafBlade } from './triangles.ts';

type LeafMaterial = MeshStandardMaterial | MeshLambertMaterial;

/** For each attribute of the vertex shader: how many numbers it has, and those of one leaf. */
export type LeafAttributes<L> = Record<string, [size: number, read: (leaf: L) => number[]]>;

/** A copy of one geometry for each leaf. Every vertex also gets the `leafIndex` of its copy. */
export class LeafInstances<L> extends ShapedMesh<LeafMaterial> {
  leaves: readonly L[] = [];
  /** One leaf, with its stalk at the origin and its midrib along +x. */
  readonly template: BufferGeometry;
  readonly leafAttributes: LeafAttributes<L>;

  constructor(
    template: BufferGeometry,
    leafAttributes: LeafAttributes<L>,
    material: LeafMaterial,
    shape: Shape,
  ) {
    super(new BufferGeometry(), material, shape);
    this.template = template;
    this.leafAttributes = leafAttributes;
  }

  /** Swaps the leaves. While their number stays, so does the geometry. */
  setLeaves(leaves: readonly L[]): void {
    const vertices = this.template.attributes.position.count;
    if (this.geometry.attributes.position?.count !== leaves.length * vertices) {
      this.geometry.dispose();
      this.geometry = mergeCopies(this.template, leaves.length);
    }
    this.leaves = leaves;

    for (const [name, [size, read]] of Object.entries(this.leafAttributes)) {
      const span = size * vertices;
      const attribute =
        this.geometry.attributes[name] ??
        new BufferAttribute(new Float32Array(span * leaves.length), size);
      leaves.forEach((leaf, index) => {
        const values = read(leaf);
        for (let at = 0; at < span; at++) attribute.array[index * span + at] = values[at % size];
      });
      attribute.needsUpdate = true;
      this.geometry.setAttribute(name, attribute);
    }
  }
}

function mergeCopies(template: BufferGeometry, copies: number): BufferGeometry {
  const geometry = new BufferGeometry();
  const { position, normal } = template.attributes;
  for (const [name, { array, itemSize }] of Object.entries(template.attributes)) {
    const repeated = new Float32Array(copies * array.length);
    for (let copy = 0; copy < copies; copy++) repeated.set(array, copy * array.length);
    geometry.setAttribute(name, new BufferAttribute(repeated, itemSize));
  }
  if (normal === position) geometry.setAttribute('normal', geometry.attributes.position);

  const leafIndices = new Float32Array(copies * position.count);
  for (let at = 0; at < leafIndices.length; at++) leafIndices[at] = Math.floor(at / position.count);
  const indices = repeatIndices(template.index?.array ?? [], position.count, copies);
  return geometry
    .setAttribute('leafIndex', new BufferAttribute(leafIndices, 1))
    .setIndex(new BufferAttribute(indices, 1));
}

export interface FoliageOptions {
  /** One of `leafSpecies`, or any part of a species. */
  leaf?: Partial<LeafSpecies>;
  /**
   * `medium` by default. `high` gives each leaf a finer grid, a net of veins and bumps. `low` is
   * for slow machines: a polygon in place of the outline that is cut pixel by pixel.
   */
  detail?: Detail | DeprecatedDetail;
}

/** What a plant adds to the leaf's own shaders. */
export interface LeafPlacement<L> {
  attributes: LeafAttributes<L>;
  /** GLSL files. The last defines `shapeVertex`, which calls `poseLeafBlade`. */
  vertex: string[];
  /** The fragment shader at low detail. */
  lowFragment: string;
  /** At low detail, the outline's samples and the size of a cell. */
  polygon: [samples: number, cell: number];
  /** Otherwise, the grid's squares along and across. */
  grids: Record<'medium' | 'high', [along: number, across: number]>;
}

/** Instances of the leaf that the shaders cut out and paint. */
export abstract class ProceduralLeaves<L> extends LeafInstances<L> {
  readonly blade: LeafBlade;

  constructor(placement: LeafPlacement<L>, options: FoliageOptions & { curvature?: number }) {
    const { leaf, curvature, detail: requested = 'medium' } = options;
    const detail = resolveDetail('A leaf', requested);
    const isLow = detail === 'low';
    const blade = createLeafBlade(leaf, { detail: isLow ? 'medium' : detail, curvature });

    const template = isLow
      ? leafPolygon(blade.species, ...placement.polygon)
      : leafHullGrid(blade.species, ...placement.grids[detail]);
    const material = new (isLow ? MeshLambertMaterial : MeshStandardMaterial)({ side: DoubleSide });
    const tinted = ['#define shadeSurface shadeLeafBlade', ...blade.fragment, tint];
    super(template, placement.attributes, material, {
      vertex: [...blade.vertex, ...placement.vertex],
      fragment: isLow ? [placement.lowFragment] : tinted,
      cutout: isLow ? undefined : blade.cutout,
      uniforms: blade.uniforms,
    });
    this.blade = blade;
  }

  /** The leaves as they stand, as copies of `flat`, in their own space. */
  abstract bake(flat?: FlatLeafBlade): ModelPart[];
}

/** A coarse polygon with the leaf's outline, less its finest teeth. It needs no cutout. */
function leafPolygon(species: LeafSpecies, samples: number, cell: number): BufferGeometry {
  const toothDepth = species.toothDepth < 0.03 ? 0 : species.toothDepth;
  const { points, indices } = triangulateLeafBlade({ ...species, toothDepth }, samples, cell);
  const positions = points.flatMap(({ x, y }) => [x, y, 0]);
  return flatLeafGeometry(positions, indices);
}
