// A plant along the curves of a reader's file. This loads only when there is one.
import { arrange, during, potRoom } from '../../../src/imported/arrange.ts';
import { CustomLeaves } from '../../../src/imported/custom-leaves.mesh.ts';
import { parseEmbeddedFile } from '../../../src/imported/embedded-file.ts';
import { fitRecipe, overlapped } from '../../../src/imported/plant-options.ts';
import { potRecipe, type Recipe } from '../../../src/plants/plant/options.ts';
import { growSkeleton } from '../../../src/plants/plant/plant.ts';
import type { Plant } from '../../../src/plants/plant/plant.mesh.ts';
import { createPath } from '../../../src/plants/stem/path.ts';
import { createStem } from '../../../src/plants/stem/stem.ts';

export interface OwnPlant {
  text: string;
  replant(recipe: Partial<Recipe>): void;
  dispose(): void;
}

const MOST_LEAVES = 700;

export async function ownPlant(text: string, plant: Plant): Promise<OwnPlant> {
  const kept = parseEmbeddedFile(text, 'curves');
  const { stalks, ...curves } = arrange(kept.curves, potRoom);
  const guides = curves.guides.map((guide) => overlapped(guide));
  const worn = await CustomLeaves.from(kept, plant.foliage);

  const fitted = fitRecipe(curves, MOST_LEAVES);
  const radius = 1.3 * fitted.radius;
  const lifted = stalks.length > 0 ? 0.2 : 0;
  const supports = stalks.map((stalk) => {
    const taper = createPath(stalk).length / 10;
    return createStem(stalk, { radius, slim: 0.7, tip: 0.8, taper, end: lifted });
  });

  return {
    text,
    replant(recipe) {
      const { branches, branchlets, leaves } = growSkeleton(guides, {
        ...potRecipe,
        ...recipe,
        ...fitted,
      });
      plant.setSkeleton({
        branches: [...branches.map((stem) => during(stem, lifted, 1)), ...supports],
        branchlets: branchlets.map((stem) => during(stem, lifted, 1)),
        leaves: leaves.map((leaf) => ({ ...leaf, stem: leaf.stem + supports.length })),
      });
      worn?.syncWithHost();
    },
    dispose: () => worn?.dispose(),
  };
}
