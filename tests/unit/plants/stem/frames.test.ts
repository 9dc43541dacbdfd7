import fc from 'fast-check';
import { Quaternion, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { frameMethods } from '../../../../content/branches/parts/frame-methods.ts';
import { nlerp } from '../../../../src/plants/core/quaternion.ts';
import { parallelTransportFrames, tangentsOf, UP } from '../../../../src/plants/stem/frames.ts';
import { awkwardPoints, fraction } from '../../arbitraries.ts';

const curve = (count, at) => Array.from({ length: count + 1 }, (_, i) => at(i / count));
const turned = (frame, ...axis) => new Vector3(...axis).applyQuaternion(frame);
const wave = tangentsOf(curve(199, (t) => new Vector3(Math.sin(9 * t), 2 * t, 0)));

test('on a planar curve the axis out of the plane stays fixed', () => {
  for (const frame of parallelTransportFrames(wave))
    expect(turned(frame, 0, 0, 1).z).toBeCloseTo(1, 9);
});

test('the frames that the chapter rejects do flip on that curve', () => {
  for (const name of ['Frenet', 'fixed up']) {
    const signs = frameMethods[name](wave).map((frame) => Math.round(turned(frame, 0, 0, 1).z));
    expect(new Set(signs)).toEqual(new Set([1, -1]));
  }
});

test.each([
  [1, 0.3],
  [0.5, 1],
  [2, 0.1],
])('on a helix of radius %d and pitch %d it falls behind the Frenet frame', (r, c) => {
  const angleAt = (t) => 6 * Math.PI * t;
  const helix = curve(1200, (t) => {
    return new Vector3(r * Math.cos(angleAt(t)), r * Math.sin(angleAt(t)), c * angleAt(t));
  });
  const frames = parallelTransportFrames(tangentsOf(helix));

  let total = 0;
  let before;
  for (let i = 400; i <= 800; i++) {
    const inward = helix[i].clone().setZ(0).negate();
    const spin = Math.atan2(
      ...[
        [0, 0, 1],
        [1, 0, 0],
      ].map((a) => inward.dot(turned(frames[i], ...a))),
    );
    if (before !== undefined) total += Math.asin(Math.sin(spin - before));
    before = spin;
  }
  expect(Math.abs(total)).toBeCloseTo((2 * Math.PI * c) / Math.hypot(r, c), 3);
});

test('every frame is a pure rotation that takes up to the tangent, whatever the path does', () => {
  fc.assert(
    fc.property(awkwardPoints, (path) => {
      const tangents = tangentsOf(path);
      parallelTransportFrames(tangents).forEach((frame, i) => {
        expect(frame.length()).toBeCloseTo(1, 9);
        expect(turned(frame, 0, 1, 0).dot(tangents[i])).toBeCloseTo(1, 6);
      });
    }),
  );
});

test('a blend has length 1 and takes the short way, whichever sign it is handed', () => {
  fc.assert(
    fc.property(fraction, fraction, (share, f) => {
      const [from, to] = [new Quaternion(), new Quaternion().setFromAxisAngle(UP, 3 * share)];
      const negated = new Quaternion(-to.x, -to.y, -to.z, -to.w);
      const blend = nlerp(from, negated, f);
      expect(blend.length()).toBeCloseTo(1, 9);
      expect(from.angleTo(blend) + blend.angleTo(to)).toBeCloseTo(3 * share, 6);
    }),
  );
});
