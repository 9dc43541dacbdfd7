import type { Random } from '../../../src/plants/core/random.ts';
import { LAST_PLACE } from '../../../src/plants/plant/branchlet-places.ts';

/** The simplest way to place branchlets, with its faults. The places come back in order. */
export function cappedPlaces(count: number, random: Random): number[] {
  // #region capped
  const places = [LAST_PLACE];
  while (places.length < count) {
    places.push(Math.min(random(), LAST_PLACE));
  }
  // #endregion
  return places.sort((a, b) => a - b);
}
