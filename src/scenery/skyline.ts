import { between, type Random } from '../plants/core/random.ts';

/** Heights are in radians above the horizon. */
export interface Ridge {
  height: number;
  /** How many trees stand along it, all the way round. */
  trees: number;
  treeHeight: number;
}

/** The outline of rolling, wooded hills, as `count` heights around the compass. */
export function skyline(random: Random, ridge: Ridge, count: number): number[] {
  const waves = [3, 7, 12, 23].map((cycles) => ({ cycles, phase: between(random, 0, 7) }));
  const ground = (at: number): number => {
    const swell = waves.map(
      ({ cycles, phase }) => Math.sin((2 * Math.PI * cycles * at) / count + phase) / cycles ** 0.7,
    );
    return ridge.height * (1 + 0.6 * swell.reduce((sum, wave) => sum + wave));
  };
  const heights = Array.from({ length: count }, (_, at) => ground(at));

  // Trees come in copses, and a crown is a heap of small round lobes.
  let copse = 0;
  for (let tree = 0; tree < ridge.trees; tree++) {
    if (tree % 5 === 0) copse = random() * count;
    const size = ridge.treeHeight * between(random, 0.4, 1);
    const samples = (size * count) / (2 * Math.PI);
    const trunk = copse + samples * between(random, -3, 3);
    for (let lobe = 0; lobe < 24; lobe++) {
      const around = between(random, 0, Math.PI);
      // The first lobe is the body of the crown, on which the others sit.
      const [out, radius] = lobe === 0 ? [0, 0.85] : [0.75, between(random, 0.07, 0.2)];
      const centre = trunk + out * samples * Math.cos(around);
      const base = ground(trunk) + out * size * Math.sin(around);
      for (let at = Math.ceil(centre - radius * samples); at < centre + radius * samples; at++) {
        const rise = Math.sqrt(Math.max(0, radius ** 2 - ((at - centre) / samples) ** 2));
        const index = (at + count) % count;
        heights[index] = Math.max(heights[index], base + size * rise);
      }
    }
  }
  return heights;
}
