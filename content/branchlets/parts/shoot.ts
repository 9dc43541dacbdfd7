import { Vector3 } from 'three';
import {
  type PlantSkeletonOptions,
  skyLight,
  WINDOW_LIGHT,
} from '../../../src/plants/plant/options.ts';

/** An upright guide, 1 tall, that sways `bow` to either side on its way up. */
export function uprightGuide(bow = 0): Vector3[] {
  return Array.from({ length: 41 }, (_, index) => {
    const height = index / 40;
    return new Vector3(bow * Math.sin(2 * Math.PI * height), height, 0);
  });
}

/** A single shoot with few, large parts, so that each can be told from the next. */
export const shootOptions = {
  branchlets: 16,
  radius: 0.012,
  branchletLength: 0.16,
  leafSize: 0.13,
  maxDeflection: 0,
  smoothness: 1.5,
  light: skyLight(new Vector3(), 0.3, WINDOW_LIGHT),
} satisfies Partial<PlantSkeletonOptions>;
