import { defineFigure, walkOn, walkParams } from '../../../src/stage';
import { addGarden, gardenParams, gardenView } from '../parts/outdoors.ts';

export default defineFigure({
  title: 'A walk in the garden',
  params: {
    ...gardenParams,
    wind: { ...gardenParams.wind, value: 0.7 },
    place: { ...walkParams.place, value: [0, 6.2] },
    heading: { ...walkParams.heading, value: 0 },
    pitch: { ...walkParams.pitch, value: 5 },
  },
  // The walker places the camera, but the sun fits its shadows to this.
  view: gardenView,
  orbit: false,
  bleed: true,
  tabs: [
    'content/garden/parts/garden.ts',
    'content/garden/parts/plan.ts',
    'content/garden/parts/outdoors.ts',
  ],
  describe: ({ place }) =>
    `The garden from eye level, ${Math.round(Math.hypot(...place))} metres from its middle. W, A, S and D or the arrow keys walk, and Escape lets go of them.`,

  create(stage) {
    const { pose } = addGarden(stage);
    const stand = walkOn(stage, { eyeHeight: 1.4 });

    return (values, time) => {
      stand(values);
      pose(values, time);
    };
  },
});
