import type { Detail } from '../../../src/stage';
import { Garden, plants } from './garden.ts';

/** Enough for the figures that can be in view at once. */
const MOST_KEPT = 3;
const kept = new Map<string, Garden>();

/** Planting is slow and posing is quick, so the figures of a page take turns with one garden. */
export function borrowGarden(seed: number, detail: Detail): Garden {
  const key = seed + detail;
  const garden = kept.get(key) ?? new Garden(seed, detail);
  // A map keeps its order, so the first entry is the one that has waited longest.
  kept.delete(key);
  kept.set(key, garden);
  if (kept.size > MOST_KEPT) {
    const [[oldKey, old]] = kept;
    kept.delete(oldKey);
    for (const plant of plants)
      old[plant].removeFromParent().traverse((object) => object.dispose());
  }
  return garden;
}
