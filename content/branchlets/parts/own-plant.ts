// A plant along the curves of a reader's file. This loads only when there is one.
import { MathUtils, type Vector3 } from 'three';
import { openKept } from '../../../src/botany/kept-file';
import { arrange, during, potRoom } from '../../../src/botany/own-guides';
import { createPath, resample } from '../../../src/botany/path';
import { growSkeleton } from '../../../src/botany/plant';
import { potRecipe, type Recipe, WINDOW } from '../../../src/botany/plant-recipe';
import { createStem } from '../../../src/botany/stem';
import type { Plant } from '../../../src/meshes/plant';
import { WornLeaves } from '../../../src/meshes/worn-leaves';

export interface OwnPlant {
  text: string;
  replant(recipe: Partial<Recipe>): void;
  dispose(): void;
}

const MOST_LEAVES = 700;

export async function ownPlant(text: string, plant: Plant): Promise<OwnPlant> {
  const kept = openKept(text, 'curves');
  const { guides, stalks, isDrawing, length } = arrange(kept.curves, potRoom);
  const worn = await WornLeaves.from(kept, plant.foliage);

  // The more line there is, the smaller the leaves must be for it to stay legible.
  const leafSize = MathUtils.clamp((isDrawing ? 0.085 : 0.19) / Math.sqrt(length), 0.022, 0.126);
  const radius = (isDrawing ? 0.15 : 0.11) * leafSize;
  const fitted = {
    leafSize,
    radius,
    branchletLength: (isDrawing ? 0.45 : 0.85) * leafSize,
    branchlets: Math.min((3.2 * length) / leafSize, MOST_LEAVES) / guides.length,
    ...(isDrawing && { bare: 0, levelling: 0, light: () => WINDOW.clone().setY(0.3) }),
  };
  const lifted = stalks.length > 0 ? 0.2 : 0;
  const supports = stalks.map((stalk) => {
    const taper = createPath(stalk).length / 10;
    return createStem(stalk, { radius: 1.3 * radius, slim: 0.7, tip: 0.8, taper, end: lifted });
  });

  return {
    text,
    replant(recipe) {
      const { branches, branchlets, leaves } = growSkeleton(guides.map(overlapped), {
        ...potRecipe,
        ...recipe,
        ...fitted,
      });
      plant.setSkeleton({
        branches: [...branches.map((stem) => during(stem, lifted, 1)), ...supports],
        branchlets: branchlets.map((stem) => during(stem, lifted, 1)),
        leaves: leaves.map((leaf) => ({ ...leaf, stem: leaf.stem + supports.length })),
      });
      worn?.wear();
    },
    dispose: () => worn?.dispose(),
  };
}

/** The end of a branch is bare, so a loop runs on past its own start to leave no gap. */
function overlapped(guide: Vector3[]): Vector3[] {
  if (guide[0].distanceTo(guide[guide.length - 1]) > 0.001) return guide;
  return [...guide, ...resample(createPath(guide), 100).slice(1, 15)];
}
