import { createWind } from '../../../src/plants/core/wind-uniforms.ts';
import { defineFigure, sentences, walkOn, walkParams } from '../../../src/stage';
import { addLandscape } from '../parts/landscape.ts';

const KILOMETRE = 1000;
const HOUR = 3600;

export default defineFigure({
  title: 'A walk in the meadow',
  params: {
    ...walkParams,
    wind: { label: 'Wind', min: 0, max: 1.3, value: 0.7 },
    curvature: { label: 'Bend', min: 0, max: 2.5, value: 1.4, unit: 'rad' },
    far: { label: 'Far away, a day later', value: false },
  },
  orbit: false,
  bleed: true,
  tabs: [
    'src/plants/grass/meadow.mesh.ts',
    'src/plants/grass/meadow.ts',
    'shaders/grass/meadow.vert.glsl',
  ],
  describe: ({ far, place }) =>
    sentences(
      `A meadow from eye level, ${far ? '100 kilometres' : `${Math.round(Math.hypot(...place))} metres`} from its origin.`,
      'W, A, S and D or the arrow keys walk, and Escape lets go of them.',
    ),

  create(stage) {
    const air = createWind({
      direction: Math.asin(0.6),
      speed: 3,
      period: 5,
      delay: 1.6,
      hold: 0.2,
    });
    const poseLandscape = addLandscape(stage, air);
    const placeCamera = walkOn(stage, { eyeHeight: 1.2 });
    const drawn = stage.count(...stage.scene.children);

    return ({ place, heading, pitch, wind, curvature, far }, time) => {
      const [x, z] = [place[0], place[1] - (far ? 100 * KILOMETRE : 0)];
      placeCamera({ place, heading, pitch });
      stage.camera.position.z = z;
      air.strength = wind;
      air.time = time + (far ? 24 * HOUR : 0);
      poseLandscape(1, curvature);

      const metres = Math.round(Math.hypot(x, z)).toLocaleString('en');
      stage.report('distance', `${metres} m`, 'From the origin');
      stage.report('triangles', () => drawn.triangles, 'Triangles');
    };
  },
});
