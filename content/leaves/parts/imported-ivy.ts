// Ivy along the curves of a reader's file. This loads only when there is one.
import { MathUtils, Vector3 } from 'three';
import { arrange, type PlantingSite, remapGrowth } from '../../../src/imported/arrange.ts';
import { CustomLeaves } from '../../../src/imported/custom-leaves.mesh.ts';
import { parseEmbeddedFile } from '../../../src/imported/embedded-file.ts';
import { growIvy } from '../../../src/plants/ivy/ivy.ts';
import type { Ivy } from '../../../src/plants/ivy/ivy.mesh.ts';
import { createStem } from '../../../src/plants/stem/stem.ts';

export interface ImportedIvy {
  text: string;
  replant(seed: number): void;
  dispose(): void;
}

const MAX_LEAVES = 1200;
const wall: PlantingSite = {
  size: new Vector3(1.72, 1.56, Infinity),
  foot: new Vector3(0, 0, 0.02),
  soilRadius: 1,
  clearance: 0.2,
};

export async function importedIvy(text: string, ivy: Ivy): Promise<ImportedIvy> {
  const file = parseEmbeddedFile(text, 'curves');
  // Whatever depth the curves have is pressed against the wall.
  const flat = file.curves.map((curve) => curve.map((n, at) => (at % 3 === 2 ? n / 50 : n)));
  const { guides, stalks, isDrawing, length } = arrange(flat, wall);
  const customLeaves = await CustomLeaves.from(file, ivy.foliage);

  // Small leaves and short shoots keep a drawing legible.
  const leafSize = MathUtils.clamp((isDrawing ? 0.24 : 0.4) / Math.sqrt(length), 0.04, 0.2);
  const spacings = length / leafSize;
  const shootLength = spacings > MAX_LEAVES / 4 ? 0 : isDrawing ? 0.5 : 1;
  const density = Math.min(3.4, MAX_LEAVES / spacings);
  const stalksEnd = stalks.length > 0 ? 0.12 : 0;
  const options = {
    radius: 0.08 * leafSize,
    endRadiusRatio: 0.7,
    tip: 0.7,
    taper: leafSize,
    end: stalksEnd,
  };
  const supports = stalks.map((stalk) => createStem(stalk, options));

  return {
    text,
    replant(seed) {
      const { stems, leaves } = growIvy(guides, { seed, leafSize, shootLength, density, floor: 0 });
      // The stalks rise first, and the last leaf is still open when `grow` reaches 1.
      const delayed = (grow: number): number => stalksEnd + grow * (1 - 1.25 * stalksEnd);
      ivy.wood.setStems([
        ...supports,
        ...stems.map((stem) => remapGrowth(stem, delayed(0), delayed(1))),
      ]);
      ivy.foliage.setLeaves(leaves.map((leaf) => ({ ...leaf, birth: delayed(leaf.birth) })));
      customLeaves?.syncWithHost();
    },
    dispose: () => customLeaves?.dispose(),
  };
}
