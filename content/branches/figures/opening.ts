import { MathUtils } from 'three';
import { createWind } from '../../../src/plants/core/wind-uniforms.ts';
import { potGuides } from '../../../src/plants/stem/pot-guides.ts';
import { createStem, progressOf } from '../../../src/plants/stem/stem.ts';
import { Stems } from '../../../src/plants/stem/stems.mesh.ts';
import { Pot } from '../../../src/scenery/pot.mesh.ts';
import {
  defineFigure,
  fileParam,
  fromFile,
  Ground,
  memo,
  percent,
  seedParam,
  sentences,
} from '../../../src/stage';
import type { ImportedStems } from '../parts/imported-stems.ts';
import { roles } from '../roles.ts';

const bark = { barkColour: '#8a5f40', shootColour: '#9cc444', greenTipLength: 0.75 };

export default defineFigure({
  title: 'Stems grow along their guides',
  params: {
    grow: { label: 'Grow', min: 0, max: 1, value: 1 },
    curvature: { label: 'Curvature', min: 0, max: 1.2, value: 0.9 },
    wind: { label: 'Wind', min: 0, max: 1.5, value: 0 },
    guide: { label: 'Guides', min: 0, max: 1, value: 0, control: 'switch' },
    seed: seedParam(),
    file: fileParam('guides'),
  },
  view: { target: [0, 0.57, 0], size: [1.24, 1.36], elevation: 12 },
  tabs: [
    'shaders/stem/stem.vert.glsl',
    'shaders/stem/path-texture.glsl',
    'src/plants/stem/frames.ts',
    'src/plants/stem/stems.mesh.ts',
    'shaders/stem/bark.frag.glsl',
    'src/plants/stem/pot-guides.ts',
  ],
  describe: ({ grow, curvature, guide, wind, file }) =>
    sentences(
      `${file ? 'Stems rise along your curves' : 'Six stems twine up a stick'} in a clay pot, ${percent(grow)} grown.`,
      !file && `Their tips ${curvature < 0.5 ? 'arch away' : 'wind into coils'}.`,
      guide > 0.5 && 'Thin guide curves show the way.',
      wind > 0.5 && 'They lean in the wind.',
    ),

  create(stage) {
    stage.add(new Ground({ radius: 0.8, contact: 0.3 }));
    // The delay has a gust at its height when the clock starts.
    const plant = stage.add(new Stems([], { ...bark, wind: createWind({ delay: -1 }) }));
    const pot = stage.add(new Pot(plant));
    stage.offerModel(plant, pot);
    const open = fromFile(stage, async (text) =>
      (await import('../parts/imported-stems.ts')).importedStems(text),
    );

    const replant = memo((seed: number, curvature: number, imported?: ImportedStems) => {
      pot.stick.visible = !imported;
      if (imported) return plant.setStems(imported.stems(seed, curvature));
      const options = { radius: 0.014, endRadiusRatio: 0.45, taper: 0.1, samples: 150 };
      plant.setStems(potGuides(seed, curvature).map((guide) => createStem(guide, options)));
    });

    return ({ grow, curvature, wind, guide, seed, file }, time) => {
      replant(seed, curvature, open(file));
      plant.grow = grow;
      plant.wind.strength = wind;
      plant.wind.time = time;

      // Only the part of each guide that its stem has yet to reach.
      const opacity = guide * (1 - MathUtils.smoothstep(wind, 0, 0.2));
      for (const stem of plant.stems) {
        const reached = Math.floor(progressOf(stem, grow) * (stem.centres.length - 1));
        stage.pen.line(stem.centres.slice(reached), { colour: roles.guide, width: 1.6, opacity });
      }
    };
  },
});
