import { BoxTree } from '../../../src/plants/box-tree/box-tree.mesh.ts';
import type { BranchingOptions } from '../../../src/plants/box-tree/options.ts';
import { defineFigure, memo, seedParam, sentences } from '../../../src/stage';
import { cover, COVER_SEED } from '../parts/cover.ts';
import { fitHeight } from '../parts/fit.ts';
import { setUpStudio } from '../parts/studio.ts';

export default defineFigure({
  title: 'Shaping the crown',
  params: {
    follow: { label: 'Follow', min: 0, max: 0.7, value: cover.style.follow },
    lead: { label: 'Lead', min: 0, max: 0.9, value: cover.style.lead },
    dome: { label: 'Dome', min: 0, max: 0.5, value: cover.style.dome },
    alternate: { label: 'Alternate', value: true },
    shrink: { label: 'Shrink', min: 0.7, max: 1, value: cover.style.shrink, control: false },
    thinning: { label: 'Thinning', min: 0.6, max: 1, value: cover.style.thinning, control: false },
    twist: { label: 'Twist', min: 0, max: 0.75, value: cover.style.twist, control: false },
    leaves: { label: 'Leaves', value: false },
    seed: seedParam(COVER_SEED),
  },
  view: { target: [0, 0.52, 0], size: [1.5, 1.3], azimuth: -20, elevation: 14 },
  tabs: ['src/plants/box-tree/skeleton.ts', 'content/box-trees/parts/cover.ts'],
  describe: ({ follow, lead, dome, alternate, thinning, leaves }) =>
    sentences(
      `A ${leaves ? 'leafy' : 'bare'} tree whose forks open ${alternate ? 'in all directions' : 'in one plane'}.`,
      thinning < 0.9 && 'Its twigs are short and fine.',
      follow > 0.1 && 'Its limbs spread.',
      lead > 0.1 && 'The inner ones climb.',
      dome > 0.05 && 'The outer ones level off.',
    ),

  create(stage) {
    setUpStudio(stage, 0.8);
    const tree = stage.add(new BoxTree());
    // These options leave the sequence of random numbers alone, so the tree changes smoothly.
    const regrow = memo((seed: number, changes: Partial<BranchingOptions>) => {
      const style = { ...cover.style, ...changes };
      tree.replant({ species: { ...cover, style }, seed, height: fitHeight(style, seed, 1, 0.62) });
    });

    return ({ leaves, seed, ...changes }) => {
      regrow(seed, changes);
      tree.foliage.visible = leaves;
    };
  },
});
