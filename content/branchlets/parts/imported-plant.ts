// A plant along the curves of a reader's file. This loads only when there is one.
import { arrange, remapGrowth } from '../../../src/imported/arrange.ts';
import { CustomLeaves } from '../../../src/imported/custom-leaves.mesh.ts';
import { parseEmbeddedFile } from '../../../src/imported/embedded-file.ts';
import { fitPlantOptions, overlapLoop } from '../../../src/imported/plant-options.ts';
import { potSite } from '../../../src/imported/pot-site.ts';
import type { PlantSkeletonOptions } from '../../../src/plants/plant/options.ts';
import { growPlantSkeleton } from '../../../src/plants/plant/plant.ts';
import type { Plant } from '../../../src/plants/plant/plant.mesh.ts';
import { createPath } from '../../../src/plants/stem/path.ts';
import { createStem } from '../../../src/plants/stem/stem.ts';
import { potPlantOptions } from './pot-plant.ts';

export interface ImportedPlant {
  text: string;
  replant(options: Partial<PlantSkeletonOptions>): void;
  dispose(): void;
}

const MAX_LEAVES = 700;

export async function importedPlant(text: string, plant: Plant): Promise<ImportedPlant> {
  const file = parseEmbeddedFile(text, 'curves');
  const { stalks, ...curves } = arrange(file.curves, potSite);
  const guides = curves.guides.map((guide) => overlapLoop(guide));
  const customLeaves = await CustomLeaves.from(file, plant.foliage);

  const fitted = fitPlantOptions(curves, MAX_LEAVES);
  const radius = 1.3 * fitted.radius;
  const stalksEnd = stalks.length > 0 ? 0.2 : 0;
  const supports = stalks.map((stalk) => {
    const taper = createPath(stalk).length / 10;
    return createStem(stalk, { radius, endRadiusRatio: 0.7, tip: 0.8, taper, end: stalksEnd });
  });

  return {
    text,
    replant(options) {
      const { branches, branchlets, leaves } = growPlantSkeleton(guides, {
        ...potPlantOptions,
        ...options,
        ...fitted,
      });
      plant.setSkeleton({
        branches: [...branches.map((stem) => remapGrowth(stem, stalksEnd, 1)), ...supports],
        branchlets: branchlets.map((stem) => remapGrowth(stem, stalksEnd, 1)),
        leaves: leaves.map((leaf) => ({ ...leaf, stem: leaf.stem + supports.length })),
      });
      customLeaves?.syncWithHost();
    },
    dispose: () => customLeaves?.dispose(),
  };
}
