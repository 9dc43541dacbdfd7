import { DoubleSide, MeshLambertMaterial, MeshStandardMaterial } from 'three';
import tinted from '../../../shaders/leaf/tint.frag.glsl?raw';
import type { Shape } from '../core/shaped.mesh.ts';
import { type LeafBlade, leafBlade } from './blade.mesh.ts';
import { demand, type LeafStyle } from './options.ts';

export interface FoliageOptions {
  /** The kind of leaf: one of `leafSpecies`, or settings of your own. */
  leaf?: Partial<LeafStyle>;
  /**
   * `far` by default. `near` gives each blade a finer grid, a net of veins and bumps. `plain` is
   * for slow machines: a polygon in place of the outline that is cut pixel by pixel.
   */
  detail?: 'near' | 'far' | 'plain';
}

interface FoliageLook {
  blade: LeafBlade;
  material: MeshStandardMaterial | MeshLambertMaterial;
  shading: Pick<Shape, 'cutout' | 'fragment'>;
}

/** How a mass of leaves is cut and lit at each detail. `plainFragment` paints the polygons. */
export function foliageLook(
  { leaf, detail }: Required<FoliageOptions>,
  plainFragment: string,
  curvature?: number,
): FoliageLook {
  demand(['near', 'far', 'plain'].includes(detail), 'detail', 'near, far or plain', detail);
  const blade = leafBlade(leaf, { detail: detail === 'near' ? 'near' : 'far', curvature });
  if (detail === 'plain') {
    const material = new MeshLambertMaterial({ side: DoubleSide });
    return { blade, material, shading: { fragment: [plainFragment] } };
  }
  const fragment = ['#define shadeSurface shadeBlade', ...blade.fragment, tinted];
  const material = new MeshStandardMaterial({ side: DoubleSide });
  return { blade, material, shading: { cutout: blade.cutout, fragment } };
}
