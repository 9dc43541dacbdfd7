import { createWind } from '../../../src/plants/core/wind-uniforms.ts';
import { defineFigure, fileParam, fromFile, sentences } from '../../../src/stage';
import { addLandscape } from '../parts/landscape.ts';

export default defineFigure({
  title: 'A meadow in low sun',
  params: {
    grow: { label: 'Grow', min: 0, max: 1, value: 1 },
    curvature: { label: 'Bend', min: 0, max: 2.5, value: 1.5, unit: 'rad' },
    wind: { label: 'Wind', min: 0, max: 1.3, value: 0.3 },
    playhead: { label: 'Time', min: -5, max: 5, value: -1.6, unit: 's', control: false },
    file: fileParam('blade'),
  },
  view: { target: [0, 0.62, 0], size: [3.4, 3.4], elevation: 6, fov: 44 },
  bleed: true,
  tabs: [
    'content/grass/parts/landscape.ts',
    'shaders/grass/blade.glsl',
    'src/plants/grass/meadow.ts',
    'shaders/grass/meadow.vert.glsl',
    'shaders/core/wind.glsl',
  ],
  describe: ({ grow, wind, playhead }) =>
    sentences(
      `${grow > 0.7 ? 'Long' : 'Short'} grass and poppies stretch away toward a low sun.`,
      wind > 0.5
        ? `A gust crosses ${playhead < 0.7 ? 'the far field' : 'the near grass'} as a pale wave.`
        : 'The air is nearly still.',
    ),

  create(stage) {
    const air = createWind({
      direction: 0.65,
      speed: 2,
      period: 5,
      rise: 0.45,
      hold: 0.15,
      settle: 1.5,
    });
    const poseLandscape = addLandscape(stage, air);
    stage.offerModel(stage.scene);
    const open = fromFile(stage, async (text) =>
      (await import('../parts/imported-blade.ts')).importedBlade(text),
    );

    return ({ grow, curvature, wind, playhead, file }, time) => {
      air.strength = wind;
      air.time = playhead + time;
      poseLandscape(grow, curvature, open(file));
      // However the view is dragged, it stays out of the ground.
      stage.camera.position.y = Math.max(stage.camera.position.y, 0.7);
    };
  },
});
