import { expect, test } from '@playwright/test';
import { probe } from './probe.ts';

test(
  'the stem shader agrees with its twin and stays within its bounds',
  { tag: '@branches' },
  async ({ page }) => {
    for (const pose of [
      { grow: 0, strength: 0, time: 0 },
      { grow: 0.37, strength: 0, time: 0 },
      { grow: 1.3, strength: 1.5, time: 1.1 },
      { grow: 0.8, strength: 1, time: 86_402, moved: true },
    ]) {
      const worst = await probe(page, 'stems', 'compareWithTwin', pose);
      expect(worst.vertices).toBeGreaterThan(5000);
      expect(worst.point).toBeLessThan(1e-4);
      expect(worst.normal).toBeLessThan(5e-3);
      expect(worst.outside).toBeLessThan(1e-6);
    }
  },
);

test(
  'stems draw in one call, and their shadow follows their growth',
  { tag: '@branches' },
  async ({ page }) => {
    for (const grow of [0.5, 1]) {
      const { area, calls } = await probe(page, 'stems', 'shadowOf', grow);
      expect(area / (3 * 0.2 * 2 * grow)).toBeCloseTo(1, 0.5);
      expect(calls).toBe(1);
    }
  },
);
