import { Color, type IUniform, MathUtils, Vector3 } from 'three';
import hash from '../../../shaders/core/hash.glsl?raw';
import noise from '../../../shaders/core/noise.glsl?raw';
import windModel from '../../../shaders/core/wind.glsl?raw';
import curve from '../../../shaders/leaf/curve.glsl?raw';
import far from '../../../shaders/leaf/medium.frag.glsl?raw';
import near from '../../../shaders/leaf/high.frag.glsl?raw';
import outline from '../../../shaders/leaf/outline.glsl?raw';
import paint from '../../../shaders/leaf/paint.glsl?raw';
import pose from '../../../shaders/leaf/pose.vert.glsl?raw';
import veins from '../../../shaders/leaf/veins.glsl?raw';
import type { Shape } from '../core/shaped.mesh.ts';
import { liveUniform } from '../core/wind-uniforms.ts';
import { leafCubic, oneWayPieces } from './curve.ts';
import { stalkRadius } from './outline.ts';
import { demand, type LeafStyle, leafStyle, MAX_VEINS } from './options.ts';
import { sideVeins } from './veins.ts';

export interface BladeOptions {
  /** `far` leaves out the net of fine veins and the bumps, and costs much less. */
  detail?: 'near' | 'far';
  curvature?: number;
}

/**
 * The pieces of a ShapedMesh that wears leaves. To use them:
 * - draw `bladeGrids(style, count)` with a double-sided material;
 * - add `windUniforms` to `uniforms`;
 * - after `vertex`, add a `shapeVertex` that calls `shapeBlade(point, normal, unfold, variation)`
 *   and then scales, turns and moves the result into place.
 */
export interface LeafBlade extends Required<Shape> {
  /** 0 is flat. At 1 each blade is cupped across and curled along. */
  curvature: number;
  /** Setting it changes only uniforms. The grids must be large enough for the new outline. */
  style: LeafStyle;
}

export function leafBlade(
  settings: Partial<LeafStyle> = {},
  { detail = 'far', curvature = 0.7 }: BladeOptions = {},
): LeafBlade {
  demand(detail === 'near' || detail === 'far', 'detail', 'near or far', detail);
  demand(Number.isFinite(curvature), 'curvature', 'a number', curvature);
  let style = leafStyle(settings);
  const uniforms: Record<string, IUniform> = {
    bladeCurvature: liveUniform(() => blade.curvature),
    leafFineness: { value: [1, 1] },
  };
  const blade: LeafBlade = {
    vertex: [windModel, pose],
    cutout: [curve, outline],
    fragment: [hash, noise, veins, paint, detail === 'near' ? near : far],
    uniforms,
    curvature,
    get style() {
      return style;
    },
    set style(next) {
      style = leafStyle(next);
      for (const [name, value] of Object.entries(styleValues(style))) {
        (uniforms[name] ??= { value }).value = value;
      }
    },
  };
  blade.style = style;
  return blade;
}

function styleValues(style: LeafStyle): Record<string, unknown> {
  const cubic = leafCubic(style);
  const sides = [sideVeins(style, 0), sideVeins(style, 1)];
  return {
    leafCubic: cubic,
    leafPieces: oneWayPieces(cubic),
    leafTeeth: [style.teeth, style.toothDepth, style.toothLean, style.toothRound],
    leafFan: [style.fanPairs, MathUtils.degToRad(style.fanAngle), style.fanShrink],
    leafStalk: [style.stalk, stalkRadius(style)],
    leafVeinCount: sides[0].length,
    leafVeins: Array.from(
      { length: 2 * MAX_VEINS },
      (_, index) => sides[index % 2][index >> 1] ?? new Vector3(),
    ),
    leafVeinWidth: style.veinWidth,
    leafColour: new Color(style.colour),
    leafVeinColour: new Color(style.veinColour),
    leafBlushColour: new Color(style.blushColour),
    leafFinish: [style.margin, style.mottle, style.gloss, style.translucency],
    bladeRipple: style.ripple,
  };
}
