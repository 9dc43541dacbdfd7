import { Ground, type Stage } from '../../../src/stage';

/** The colour of the boxes in a diagram. */
export const TIMBER = '#d9b382';

/** A floor, and a high, even light in which no face of a diagram is too dark to read. */
export function setUpStudio(stage: Stage, radius: number): void {
  stage.add(new Ground({ radius }));
  const { light } = stage;
  Object.assign(light, { azimuth: -32, elevation: 55 });
  light.sun.intensity = 2;
  light.sky.intensity = 2;
  light.sky.groundColor.set('#d8cbb0');
}
