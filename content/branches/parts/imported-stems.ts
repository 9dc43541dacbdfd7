// Stems along the curves of a reader's file. This loads only when there is one.
import { MathUtils, Vector3 } from 'three';
import { arrange, remapGrowth } from '../../../src/imported/arrange.ts';
import { parseEmbeddedFile } from '../../../src/imported/embedded-file.ts';
import { potSite } from '../../../src/imported/pot-site.ts';
import { between, type Random, seededRandom } from '../../../src/plants/core/random.ts';
import { curl } from '../../../src/plants/stem/guide.ts';
import { createPath } from '../../../src/plants/stem/path.ts';
import { createStem, ringAt, type Stem } from '../../../src/plants/stem/stem.ts';

export interface ImportedStems {
  text: string;
  stems(seed: number, curvature: number): Stem[];
}

const MAX_RINGS = 3000;
const MAX_TENDRILS = 60;
const FRONT = new Vector3(0, 0, 1);

export function importedStems(text: string): ImportedStems {
  const { guides, stalks, length } = arrange(parseEmbeddedFile(text, 'curves').curves, potSite);
  // The more line there is, the finer it must be to stay legible.
  const radius = MathUtils.clamp(0.03 / Math.sqrt(length), 0.002, 0.0135);
  const spacing = Math.max(0.008, length / MAX_RINGS);
  const along = (guide: Vector3[], isStalk: boolean): Stem => {
    const samples = 8 + Math.ceil(createPath(guide).length / spacing);
    const isLoop = guide[0].distanceTo(guide[guide.length - 1]) < radius;
    const ending = isLoop || isStalk ? { endRadiusRatio: 0.8, tip: 0.8 } : { endRadiusRatio: 0.55 };
    return createStem(guide, { radius, samples, taper: 3 * radius, ...ending });
  };
  const stalksEnd = stalks.length > 0 ? 0.2 : 0;
  const drawn = guides.map((guide) => remapGrowth(along(guide, false), stalksEnd, 0.92));
  const supports = stalks.map((stalk) => remapGrowth(along(stalk, true), 0, stalksEnd));

  return {
    text,
    // The curves stay as they were drawn. The seed and the curvature go to their tendrils.
    stems(seed, curvature) {
      const random = seededRandom(seed);
      const gap = Math.max(0.24, length / MAX_TENDRILS);
      const tendrils = drawn.flatMap((stem) => {
        const count = Math.floor(stem.length / gap);
        return Array.from({ length: count }, (_, index) => {
          const place = MathUtils.lerp(0.15, 0.95, (index + random()) / count);
          return tendril(stem, place, index % 2 ? 1 : -1, curvature, random);
        });
      });
      return [...supports, ...drawn, ...tendrils];
    },
  };
}

function tendril(stem: Stem, place: number, side: number, curvature: number, random: Random): Stem {
  const { centre, frame } = ringAt(stem, place * stem.length);
  const heading = new Vector3(0, 1, 0).applyQuaternion(frame).applyAxisAngle(FRONT, 0.6 * side);
  const length = stem.radius * between(random, 8, 14);
  const straight = Array.from({ length: 32 }, (_, at) =>
    centre.clone().addScaledVector(heading, (length * at) / 31),
  );
  const start = MathUtils.lerp(stem.start, stem.end, place);
  const options = {
    radius: 0.36 * stem.radius,
    endRadiusRatio: 0.5,
    taper: length / 4,
    sides: 6,
    samples: 32,
  };
  const curled = curl(straight, 12 * side * curvature, FRONT);
  return createStem(curled, { ...options, start, end: Math.min(1, start + 0.2) });
}
