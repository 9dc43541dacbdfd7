import { expect, test } from '@playwright/test';
import { probe } from './probe.ts';

const tag = '@l-systems';

test('the heart tree and grammar shaders agree with their twins', { tag }, async ({ page }) => {
  for (const [pose, parts] of [
    [{ grow: 0.45, strength: 0, time: 0 }, 3],
    [{ grow: 0.92, strength: 1.5, time: 1.1 }, 5],
    [{ grow: 1, strength: 1, time: 86_402 }, 5],
  ]) {
    const results = await probe(page, 'l-systems', 'compareWithTwins', pose);
    expect(results).toHaveLength(parts);
    for (const { name, point, normal, outside } of results) {
      expect(point, name).toBeLessThan(2e-4);
      expect(normal, name).toBeLessThan(5e-3);
      expect(outside, name).toBeLessThan(1e-6);
    }
  }
});

test(
  'the heart tree draws in four calls, and bends and sheds with no upload',
  { tag },
  async ({ page }) => {
    const { calls, firstUploads, laterUploads, changed } = await probe(
      page,
      'l-systems',
      'costOfFalling',
    );
    expect(calls).toBe(4);
    expect(firstUploads).toBeGreaterThan(0);
    expect(laterUploads).toBe(0);
    expect(changed).toBeGreaterThan(200);
  },
);
