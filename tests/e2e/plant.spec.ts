import { expect, test } from '@playwright/test';
import { probe } from './probe.ts';

const poses = [
  { grow: 0.45, strength: 0, time: 0 },
  { grow: 0.7, strength: 1.5, time: 1.1 },
  { grow: 1.02, strength: 1, time: 86_402, moved: true },
  { grow: 1.3, strength: 1.5, time: 2.6 },
];

test(
  'stalks stay on their tips, and branchlets on the grown part of their parents',
  { tag: '@branchlets' },
  async ({ page }) => {
    expect((await probe(page, 'plant', 'measureJoints', { grow: 0.1 })).visible).toBe(0);
    for (const pose of poses) {
      const { stalk, root, visible, leaves } = await probe(page, 'plant', 'measureJoints', pose);
      expect(visible).toBeGreaterThan(10);
      expect(visible === leaves).toBe(pose.grow > 1);
      expect(stalk).toBeLessThan(1e-5);
      // The rings of a half-grown branch cut the corners of its path, but by less than its radius.
      expect(root).toBeLessThan(0.003);
    }
  },
);

test(
  'the foliage shader agrees with its twin and stays within its bounds',
  { tag: '@branchlets' },
  async ({ page }) => {
    for (const pose of poses) {
      const worst = await probe(page, 'plant', 'compareWithTwin', pose);
      expect(worst.vertices).toBeGreaterThan(150);
      expect(worst.point).toBeLessThan(2e-4);
      expect(worst.normal).toBeLessThan(5e-3);
      expect(worst.outside).toBeLessThan(1e-6);
    }
  },
);

test(
  'a plant of any size draws in two calls, and grows with no upload',
  { tag: '@branchlets' },
  async ({ page }) => {
    for (const branchlets of [8, 100]) {
      const { calls, uploads, green } = await probe(page, 'plant', 'costOfFrame', branchlets);
      expect({ calls, uploads }).toEqual({ calls: 2, uploads: 0 });
      expect(green).toBeGreaterThan(0.04);
    }
  },
);
