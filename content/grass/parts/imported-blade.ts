// A blade from a reader's file. This loads only when there is one.
import { MathUtils } from 'three';
import { parseEmbeddedFile } from '../../../src/imported/embedded-file.ts';
import {
  bladeArea,
  type GrassBladeGeometry,
  unitBlade,
} from '../../../src/plants/grass/blade-geometry.ts';

interface BladeSettings {
  blade: GrassBladeGeometry;
  blades: number;
  width: number;
}

export interface ImportedBlade {
  text: string;
  /** Its width over its height. */
  aspect: number;
  mesh(): GrassBladeGeometry;
  /** A meadow's settings with this blade in place of the default: fewer blades, if they are broader. */
  settings(defaults: BladeSettings, height: number): BladeSettings;
}

export function importedBlade(text: string): ImportedBlade {
  const { positions, indices } = parseEmbeddedFile(text, 'blade').blade;
  const blade = unitBlade({
    positions: new Float32Array(positions),
    indices: new Uint32Array(indices),
  });
  const aspect = Math.min(blade.aspect, 0.8);
  return {
    text,
    aspect,
    mesh: () => blade,
    settings(defaults, height) {
      const width = Math.max(defaults.width, aspect * height);
      const areaRatio =
        (width * bladeArea(blade)) / (defaults.width * bladeArea(unitBlade(defaults.blade)));
      return {
        blade,
        width,
        blades: Math.round(defaults.blades / MathUtils.clamp(areaRatio, 1, 8)),
      };
    },
  };
}
