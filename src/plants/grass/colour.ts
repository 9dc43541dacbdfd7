import { Color, type ColorRepresentation, MathUtils } from 'three';
import type { Blade } from './blade.ts';

export interface GrassColours<C = ColorRepresentation> {
  root: C;
  tip: C;
  /** The tip of a dry blade. */
  straw: C;
  /** A flower or an ear of seed, above `headFrom` of the blade's length. */
  head: C;
  headFrom: number;
}

export function grassColours(colours: Partial<GrassColours> = {}): GrassColours<Color> {
  const { root = '#16300f', tip = '#7fae35', straw = '#cdbd5e', head = '#e9d9a6' } = colours;
  return {
    root: new Color(root),
    tip: new Color(tip),
    straw: new Color(straw),
    head: new Color(head),
    headFrom: colours.headFrom ?? 2,
  };
}

const silver = new Color(0.9, 1, 0.7);

/** The twin of `colourOf` in shaders/grass/blade.glsl. */
export function bladeColour(
  colours: GrassColours<Color>,
  blade: Blade,
  along: number,
  gust: number,
): Color {
  const tip = colours.tip.clone().lerp(colours.straw, blade.dryness);
  const colour = colours.root.clone().lerp(tip, along ** 2);
  colour.lerp(tip.lerp(silver, 0.7), 0.55 * MathUtils.clamp(gust, 0, 1) * along);
  if (along >= colours.headFrom) colour.copy(colours.head);
  return colour.multiplyScalar(blade.brightness);
}
