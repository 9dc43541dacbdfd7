import { Color, MathUtils } from 'three';
import { leafColourNames, leafRanges, type LeafSpecies } from '../../../src/plants/leaf/options.ts';

/** The leaf that lies `fraction` of the way from one species to another. */
export function blendSpecies(from: LeafSpecies, to: LeafSpecies, fraction: number): LeafSpecies {
  const blend = { ...from };
  for (const name of Object.keys(leafRanges) as (keyof typeof leafRanges)[]) {
    const value = MathUtils.lerp(from[name], to[name], fraction);
    blend[name] = MathUtils.clamp(value, ...leafRanges[name]);
  }
  blend.fanAngle = Math.min(blend.fanAngle, 179 / blend.fanPairs);
  for (const name of leafColourNames) {
    blend[name] = `#${new Color(from[name]).lerp(new Color(to[name]), fraction).getHexString()}`;
  }
  return blend;
}
