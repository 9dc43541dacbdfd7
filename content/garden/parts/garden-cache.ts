import type { Detail } from '../../../src/stage';
import { Garden, plants } from './garden.ts';

/** Enough for the figures that can be in view at once. */
const CACHE_SIZE = 3;
const cache = new Map<string, Garden>();

/** Planting is slow and posing is quick, so the figures of a page share one garden. */
export function cachedGarden(seed: number, detail: Detail): Garden {
  const key = seed + detail;
  const garden = cache.get(key) ?? new Garden(seed, detail);
  // A map keeps its order, so the first entry is the least recently used.
  cache.delete(key);
  cache.set(key, garden);
  if (cache.size > CACHE_SIZE) {
    const [[oldKey, old]] = cache;
    cache.delete(oldKey);
    for (const plant of plants)
      old[plant].removeFromParent().traverse((object) => object.dispose());
  }
  return garden;
}
