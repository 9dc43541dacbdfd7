import { Fog } from 'three';
import type { WindState } from '../../../src/plants/core/wind.ts';
import { bladeStrip } from '../../../src/plants/grass/blade-geometry.ts';
import { Meadow, type MeadowOptions } from '../../../src/plants/grass/meadow.mesh.ts';
import { goldenHour, Sky, sunset } from '../../../src/scenery/sky.mesh.ts';
import { type Detail, memo, type Stage } from '../../../src/stage';
import { ear } from './ear.ts';
import { poppy } from './flowers.ts';

/** The field repeats after this many metres. */
const FIELD_SIZE = 40;

const SUN_AZIMUTH = 169;

const densities = {
  low: { blades: 200_000, width: 0.0155, detailDistance: 2.2, blade: bladeStrip(5) },
  medium: { blades: 600_000, width: 0.013, detailDistance: 4, blade: bladeStrip(6) },
  high: { blades: 1_000_000, width: 0.011, detailDistance: 6, blade: bladeStrip(9) },
};

/** Adapts the grass's options to a blade from the reader's file. */
interface CustomBlade {
  settings(defaults: typeof densities.low, height: number): MeadowOptions;
}

const day = { sky: goldenHour, sun: '#ffe2ae', sunPower: 4.8, skyPower: 1.7, elevation: 6.5 };
const dusk = { sky: sunset, sun: '#ffbb74', sunPower: 4.2, skyPower: 1.15, elevation: 4.6 };

/** Grass, ears of seed and poppies under a low sun. Returns the function that poses them. */
export function addLandscape(
  stage: Stage,
  wind: WindState,
): (grow: number, curvature: number, imported?: CustomBlade) => void {
  const shared = { size: FIELD_SIZE, wind };
  const colours = { root: '#143416', tip: '#74ad38', straw: '#dccf80' };
  const grassOptions = { ...shared, height: 0.5, seed: 187, colours, ground: '#1f3c16' };
  const grasses = Object.entries(densities).map(([detail, density]) => {
    return { detail, grass: stage.add(new Meadow({ ...grassOptions, ...density })) };
  });
  let importedGrass: Meadow | undefined;
  const rebuildImported = memo((detail: Detail, imported?: CustomBlade) => {
    importedGrass?.removeFromParent().dispose();
    const defaults = { ...grassOptions, ...densities[detail] };
    importedGrass =
      imported &&
      stage.add(new Meadow({ ...defaults, ...imported.settings(defaults, grassOptions.height) }));
  });

  // A flower cannot be made wider and stay a flower, so these are never thinned.
  const sparse = { ...shared, ground: false, detailDistance: Infinity } as const;
  const ears = stage.add(
    new Meadow({ ...sparse, ...ear, size: 20, blades: 2000, height: 0.76, seed: 3 }),
  );
  const poppies = stage.add(
    new Meadow({ ...sparse, ...poppy, size: 32, blades: 4000, height: 0.6, seed: 2461 }),
  );

  const sky = stage.add(new Sky());
  const fog = (stage.scene.fog = new Fog('white', 0, 0.56 * FIELD_SIZE));
  const { light } = stage;
  Object.assign(light, { azimuth: SUN_AZIMUTH, elevation: 14 });
  light.sun.castShadow = light.rim.visible = false;

  return (grow, curvature, imported) => {
    const lighting = stage.dark ? dusk : day;
    sky.setColours(lighting.sky);
    sky.setSun(SUN_AZIMUTH, lighting.elevation);
    fog.color.set(lighting.sky.haze);
    light.sun.color.set(lighting.sun);
    light.sun.intensity = lighting.sunPower;
    light.sky.intensity = lighting.skyPower;

    rebuildImported(stage.detail, imported);
    if (importedGrass) Object.assign(importedGrass, { grow, curvature });
    for (const { detail, grass } of grasses) {
      Object.assign(grass, { grow, curvature, visible: !imported && detail === stage.detail });
    }
    Object.assign(ears, { grow, curvature: 0.55 * curvature });
    Object.assign(poppies, { grow, curvature: 0.25 * curvature });
  };
}
