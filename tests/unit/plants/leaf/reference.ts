// An account of the outline that shares no code with the book's: Bernstein sums and a polygon.

export const referenceRows = [
  { controls: [70, 1, 70, 1], area: 0.9348, halfWidth: 0.7048, leastX: 0, cubicTerm: 0.0521 },
  { controls: [60, 2 / 3, 60, 2 / 3], area: 0.5774, halfWidth: 0.433, leastX: 0, cubicTerm: 0 },
  { controls: [90, 0.5, 90, 0.5], area: 0.6, halfWidth: 0.375, leastX: 0, cubicTerm: -2 },
  {
    controls: [130, 0.8, 20, 0.5],
    area: 0.4103,
    halfWidth: 0.3145,
    leastX: -0.1389,
    cubicTerm: -2.1332,
  },
];

export const named = ([baseAngle, baseLength, tipAngle, tipLength]) => ({
  baseAngle,
  baseLength,
  tipAngle,
  tipLength,
});

export function referencePolygon([a1, l1, a2, l2], samples = 400) {
  const [base, tip] = [a1, a2].map((degrees) => (degrees * Math.PI) / 180);
  const half = Array.from({ length: samples + 1 }, (_, index) => {
    const t = index / samples;
    const [w1, w2] = [3 * (1 - t) ** 2 * t, 3 * (1 - t) * t ** 2];
    return {
      x: w1 * l1 * Math.cos(base) + w2 * (1 - l2 * Math.cos(tip)) + t ** 3,
      y: w1 * l1 * Math.sin(base) + w2 * l2 * Math.sin(tip),
    };
  });
  return [...half, ...half.map(({ x, y }) => ({ x, y: -y })).reverse()];
}

/** Where the polygon crosses the level line at `y`. The book's own test looks up, not sideways. */
export function crossingsAt(polygon, y) {
  const crossings = [];
  polygon.forEach((a, index) => {
    const b = polygon[(index + 1) % polygon.length];
    if (a.y > y !== b.y > y) crossings.push(a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x));
  });
  return crossings;
}

export const isOddBefore = (crossings, x) => crossings.reduce((odd, at) => odd !== at < x, false);
