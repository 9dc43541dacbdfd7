import { Fog } from 'three';
import { goldenHour, Sky, sunset } from '../../../src/meshes/sky';
import { seedParam, type Stage } from '../../../src/stage';
import { Garden, type GardenValues } from './garden';
import { FIELD_SIZE } from './lawn';

export const gardenParams = {
  grow: { label: 'Grow', min: 0, max: 1, value: 1 },
  curvature: { label: 'Curvature', min: 0, max: 1, value: 0.7 },
  wind: { label: 'Wind', min: 0, max: 1.3, value: 0.35 },
  seed: seedParam(1),
};

export const gardenView = {
  target: [0, 1.7, 0],
  size: [6.2, 6.2],
  elevation: 3,
  azimuth: -6,
  fov: 44,
};

export interface Weather {
  wind: number;
  /** Where the sun stands, in degrees around the garden from the viewer's side. */
  sun?: number;
  shadows?: number;
  haze?: number;
}

const day = {
  sky: { ...goldenHour, haze: '#d3d9a4' },
  colour: '#ffe6b8',
  sunPower: 4.2,
  skyPower: 1.9,
};
const dusk = { sky: sunset, colour: '#ffbf80', sunPower: 3.8, skyPower: 1.1 };

/** Puts the garden on a stage under one sun, one sky and one haze. */
export function addGarden(stage: Stage): {
  garden: Garden;
  pose(values: GardenValues & Weather, time: number): void;
} {
  const { light, camera } = stage;
  const garden = stage.add(new Garden(stage.detail));
  const sky = stage.add(new Sky());
  const fog = (stage.scene.fog = new Fog('white'));
  light.rim.visible = false;
  light.elevation = 27;

  const pose = (values: GardenValues & Weather, time: number): void => {
    const { wind, sun = -62, shadows = 1, haze = 1 } = values;
    const hour = stage.dark ? dusk : day;
    light.azimuth = sun;
    sky.setSun(sun, 9);
    sky.setColours(hour.sky);
    fog.color.set(hour.sky.haze);
    fog.near = 10 / Math.max(haze, 0.01);
    fog.far = fog.near + 0.45 * FIELD_SIZE;
    light.sun.color.set(hour.colour);
    light.sun.intensity = hour.sunPower;
    light.sun.shadow.intensity = 0.9 * shadows;
    light.sky.intensity = hour.skyPower;

    Object.assign(garden.wind, { strength: wind, time });
    garden.pose(values, stage.detail);

    // However the view is dragged, it stays above the grass and sees as far as the haze.
    camera.position.y = Math.max(camera.position.y, 0.8);
    camera.far = FIELD_SIZE;
    camera.updateProjectionMatrix();
  };
  return { garden, pose };
}
