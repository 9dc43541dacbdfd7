import { Color, Vector3 } from 'three';
import {
  AGE_TINTS,
  type PlantSkeletonOptions,
  skyLight,
  WINDOW_LIGHT,
} from '../../../src/plants/plant/options.ts';
import { POT } from '../../../src/plants/stem/pot-guides.ts';

/** The potted plant's options, for potGuides. */
export const potPlantOptions = {
  branchlets: 21,
  bare: 0.17,
  radius: 0.0105,
  branchletLength: 0.195,
  leafSize: 0.142,
  tipFalloff: 0.75,
  tints: [AGE_TINTS[0], ...AGE_TINTS, new Color(2.6, 1.55, 0.9), new Color(6.5, 0.5, 3)],
  supports: [[new Vector3(0, POT.soil, 0), new Vector3(0, POT.stick, 0)]],
  floor: POT.rim,
  light: skyLight(new Vector3(), 0.4, WINDOW_LIGHT),
} satisfies Partial<PlantSkeletonOptions>;
