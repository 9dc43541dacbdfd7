import { LAST_PLACE } from '../../../src/botany/branchlet-places';
import type { Random } from '../../../src/botany/random';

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
