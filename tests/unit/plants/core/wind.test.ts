import fc from 'fast-check';
import { Object3D, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import {
  bendInWind,
  gustAt,
  gustEnvelope,
  settling,
  stillAir,
  sway,
} from '../../../../src/plants/core/wind.ts';
import { createWind, localWind, windUniforms } from '../../../../src/plants/core/wind-uniforms.ts';

const real = (min, max) => fc.double({ min, max, noNaN: true });
const shapes = fc.record({ rise: real(0.1, 3), hold: real(0, 3), settle: real(0.1, 4) });
const DAY = 86_400;

describe('a gust', () => {
  test('settles through the reference values', () => {
    [1, 0.5624, -0.088, -0.2335, -0.0951].forEach((value, step) => {
      expect(settling(step / 4)).toBeCloseTo(value, 4);
      expect(gustEnvelope(1.25 + step / 2, stillAir)).toBeCloseTo(value, 4);
    });
  });

  test('rises along half a Gaussian, and holds at 1', () => {
    const sigma = 0.75 / 2.146;
    expect(gustEnvelope(0.5, stillAir)).toBeCloseTo(Math.exp(-(0.25 ** 2) / (2 * sigma ** 2)), 9);
    for (const age of [0.75, 1, 1.25]) expect(gustEnvelope(age, stillAir)).toBe(1);
  });

  test('leads from rest back to rest without a jump', () => {
    fc.assert(
      fc.property(shapes, (shape) => {
        const end = shape.rise + shape.hold + 1.5 * shape.settle;
        const step = Math.min(shape.rise, shape.settle) / 200;
        let [last, steepest] = [0, 0];
        for (let age = -step; age < end + step; age += step) {
          const strength = gustEnvelope(age, shape);
          steepest = Math.max(steepest, Math.abs(strength - last));
          last = strength;
        }
        expect(steepest).toBeLessThan(0.02);
        expect(gustEnvelope(0, shape)).toBe(0);
        expect(gustEnvelope(end + 1e-9, shape)).toBeCloseTo(0, 12);
      }),
    );
  });

  test('reaches a place later by its distance downwind over the speed', () => {
    fc.assert(
      fc.property(
        real(-7, 7),
        real(-50, 50),
        real(-50, 50),
        real(0, 4),
        (direction, d, aside, age) => {
          const wind = createWind({ strength: 0.5, direction, time: age + d / 20 + 3 * 6.9 });
          const [cos, sin] = [Math.cos(direction), Math.sin(direction)];
          const felt = gustAt(wind, d * cos - aside * sin, d * sin + aside * cos);
          expect(felt).toBeCloseTo(0.5 * gustEnvelope(age, wind), 6);
        },
      ),
    );
  });
});

test('a sway has its frequency, and is the same after a whole loop', () => {
  const at = (time) => sway(createWind({ strength: 2, time }), 0.5, 0);
  expect([0.5, 1, 1.5].map((time) => Math.round(1e6 * at(time)) / 1e6)).toEqual([2, 0, -2]);
  const odd = (time) => sway(createWind({ strength: 1, time }), 0.4567, 1);
  expect(odd(3 + 256)).toBeCloseTo(odd(3), 9);
});

test('a woody plant stands in still air, stays rooted, and leans downwind in a gust', () => {
  const top = new Vector3(0, 2, 0);
  expect(bendInWind(stillAir, top, 2).distanceTo(top)).toBe(0);
  const gale = createWind({ strength: 1, time: 1, direction: Math.PI / 2 });
  expect(bendInWind(gale, new Vector3(1, 0, 1), 2).toArray()).toEqual([1, 0, 1]);
  const blown = bendInWind(gale, top, 2);
  expect(blown.z).toBeGreaterThan(0.14);
  expect(blown.y).toBeLessThan(2);
});

test('a mesh feels the wind of the place where it stands, however it is turned and scaled', () => {
  const wind = createWind({ strength: 1, direction: 0.4, speed: 3 });
  const mesh = new Object3D().translateX(1e5).rotateY(1.1);
  mesh.scale.setScalar(2.5);
  mesh.updateMatrixWorld();
  const { x, z } = mesh.localToWorld(new Vector3(1, 0, -2));
  for (wind.time = DAY; wind.time < DAY + 7; wind.time += 0.25) {
    expect(gustAt(localWind(wind, mesh), 1, -2)).toBeCloseTo(gustAt(wind, x, z), 6);
  }
  const { swayClock, gustFront } = windUniforms(wind, () => mesh);
  expect(Math.abs(swayClock.value)).toBeLessThan(1);
  expect(Math.abs(gustFront.value.z)).toBeLessThan(wind.period);
});

test.each([
  [{ speed: 0 }, /speed must be a number above 0/],
  [{ settle: -1 }, /settle must be a number above 0/],
  [{ hold: -1 }, /hold must be a number from 0 up/],
  [{ time: NaN }, /time must be a finite number/],
  [{ period: 3 }, /period must be at least 4.25/],
])('a wind of %o is refused', (settings, message) => {
  expect(() => createWind(settings)).toThrow(message);
});
