import { Vector3 } from 'three';
import { POT } from '../plants/stem/pot-guides.ts';

/** The pot, as a `PlantingSite`. */
export const potSite = {
  size: new Vector3(1.02, 0.88, 1.02),
  foot: new Vector3(0, POT.soil, 0),
  soilRadius: 0.12,
  clearance: 0.17,
};
