import { Group, MathUtils } from 'three';
import { BoxTree } from '../../../src/plants/box-tree/box-tree.mesh.ts';
import { birch, type ColourGradient, maple, oak } from '../../../src/plants/box-tree/species.ts';
import { defineFigure, memo, percent, seedParam, sentences } from '../../../src/stage';
import { cover, COVER_SEED } from '../parts/cover.ts';
import { fitHeight } from '../parts/fit.ts';
import { Island, lightIsland } from '../parts/island.ts';
import { LooseLeaves } from '../parts/loose-leaves.ts';
import { onHover, onPress, paramTween } from '../parts/pointer.ts';

const blossom: ColourGradient = ['#c9558a', '#ffe0e0'];
const seasons = [oak.leaves[0], birch.leaves[0], maple.leaves[1], maple.leaves[0], blossom];

export default defineFigure({
  title: 'A tree made of boxes',
  params: {
    grow: { label: 'Grow', min: 0, max: 1, value: 1 },
    curvature: { label: 'Curvature', min: 0, max: 1, value: 0.2 },
    wind: { label: 'Wind', min: 0, max: 1.5, value: 0.4 },
    leaves: { label: 'Leaves', value: true },
    turn: { label: 'Turn', min: -1, max: 1, value: 0, control: false },
    tilt: { label: 'Tilt', min: -1, max: 1, value: 0, control: false },
    sprout: { label: 'Growth since the last press', min: 0, max: 1, value: 1, control: false },
    seed: seedParam(COVER_SEED),
  },
  view: { target: [0, 0.44, 0], size: [1.72, 1.6], azimuth: -20, elevation: 11 },
  tabs: [
    'content/box-trees/parts/cover.ts',
    'src/plants/box-tree/species.ts',
    'src/plants/box-tree/skeleton.ts',
  ],
  describe: ({ grow, seed, leaves }) =>
    sentences(
      `Faceted tree number ${seed}, ${leaves ? 'in leaf' : 'bare'} and ${percent(grow)} grown, stands on a floating scrap of turf.`,
      'Press Enter to grow another.',
    ),

  create(stage) {
    lightIsland(stage);
    const tree = new BoxTree();
    const heightAt = (x: number, z: number): number => 0.075 - 0.2 * (x * x + z * z);
    const island = new Island({
      radius: 0.47,
      loops: 4,
      depth: 0.29,
      heightAt,
      props: 40,
      boulder: 0.05,
    });
    const loose = new LooseLeaves(heightAt);
    const turntable = stage.add(new Group().add(tree, island, loose));
    tree.position.y = 0.06;
    stage.offerModel(tree);

    const regrow = memo((seed: number) => {
      const season = seasons[seed % seasons.length];
      const species = { ...cover, leaves: [season] };
      loose.material.color.set(season[1]);
      loose.material.emissive.set(season[0]).multiplyScalar(0.5);
      tree.replant({ species, seed, height: fitHeight(cover.style, seed, 1.02, 0.58) });
    });

    let latest = { seed: 0, turn: 0, tilt: 0 };
    const [tweenTurn, tweenTilt] = ['turn', 'tilt'].map((name) => paramTween(stage, name, 0.5));
    const tweenSprout = paramTween(stage, 'sprout', 2.4);
    onHover(stage, (x, y) => {
      tweenTurn(latest.turn, x);
      tweenTilt(latest.tilt, y);
    });
    onPress(stage, () => {
      latest.seed = (latest.seed + 1) % 1_000_000;
      stage.set({ seed: latest.seed });
      tweenSprout(0, 1);
    });

    return ({ grow, curvature, wind, leaves, turn, tilt, sprout, seed }, time) => {
      latest = { seed, turn, tilt };
      regrow(seed);
      turntable.rotation.set(0.1 * tilt, 0.9 * turn, 0);
      tree.grow = grow * sprout;
      tree.curvature = curvature;
      tree.foliage.visible = leaves;
      tree.wind.strength = wind;
      tree.wind.time = time;
      const shed = leaves ? MathUtils.smoothstep(tree.grow, 0.85, 1) : 0;
      loose.pose(shed, shed * Math.min(1, 4 * wind), time);
    };
  },
});
