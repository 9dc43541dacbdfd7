// Ivy along the curves of a reader's file. This loads only when there is one.
import { MathUtils, Vector3 } from 'three';
import { arrange, during, type Room } from '../../../src/imported/arrange.ts';
import { CustomLeaves } from '../../../src/imported/custom-leaves.mesh.ts';
import { parseEmbeddedFile } from '../../../src/imported/embedded-file.ts';
import { growIvy } from '../../../src/plants/ivy/ivy.ts';
import type { Ivy } from '../../../src/plants/ivy/ivy.mesh.ts';
import { createStem } from '../../../src/plants/stem/stem.ts';

export interface OwnIvy {
  text: string;
  replant(seed: number): void;
  dispose(): void;
}

const MOST_LEAVES = 1200;
const wall: Room = {
  size: new Vector3(1.72, 1.56, Infinity),
  foot: new Vector3(0, 0, 0.02),
  bed: 1,
  lift: 0.2,
};

export async function ownIvy(text: string, ivy: Ivy): Promise<OwnIvy> {
  const kept = parseEmbeddedFile(text, 'curves');
  // Whatever depth the curves have is pressed against the wall.
  const flat = kept.curves.map((curve) => curve.map((n, at) => (at % 3 === 2 ? n / 50 : n)));
  const { guides, stalks, isDrawing, length } = arrange(flat, wall);
  const worn = await CustomLeaves.from(kept, ivy.foliage);

  // Small leaves and short shoots keep a drawing legible.
  const leafSize = MathUtils.clamp((isDrawing ? 0.24 : 0.4) / Math.sqrt(length), 0.04, 0.2);
  const spacings = length / leafSize;
  const shootLength = spacings > MOST_LEAVES / 4 ? 0 : isDrawing ? 0.5 : 1;
  const density = Math.min(3.4, MOST_LEAVES / spacings);
  const lifted = stalks.length > 0 ? 0.12 : 0;
  const style = { radius: 0.08 * leafSize, slim: 0.7, tip: 0.7, taper: leafSize, end: lifted };
  const supports = stalks.map((stalk) => createStem(stalk, style));

  return {
    text,
    replant(seed) {
      const { stems, leaves } = growIvy(guides, { seed, leafSize, shootLength, density, floor: 0 });
      // The stalks rise first, and the last leaf is still open when `grow` reaches 1.
      const later = (grow: number): number => lifted + grow * (1 - 1.25 * lifted);
      ivy.wood.setStems([...supports, ...stems.map((stem) => during(stem, later(0), later(1)))]);
      ivy.foliage.setLeaves(leaves.map((leaf) => ({ ...leaf, birth: later(leaf.birth) })));
      worn?.syncWithHost();
    },
    dispose: () => worn?.dispose(),
  };
}
