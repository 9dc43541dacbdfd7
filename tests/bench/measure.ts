/** One line of `npm run bench`. `ratio` is above 1 where ours is better. */
export interface BenchResult {
  name: string;
  ours: number;
  baseline: number;
  unit: string;
  ratio: number;
}

export function median(numbers: number[]): number {
  const sorted = [...numbers].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Runs the sides in turn, so that a busy moment costs both, and gives each one's median time. */
export function timeAlternately(sides: (() => unknown)[], rounds = 9, warmUps = 2): number[] {
  const times = sides.map((): number[] => []);
  for (let round = -warmUps; round < rounds; round++) {
    sides.forEach((side, index) => {
      const start = performance.now();
      side();
      if (round >= 0) times[index].push(performance.now() - start);
    });
  }
  return times.map(median);
}
