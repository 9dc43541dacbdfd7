// A blade from a reader's file. This loads only when there is one.
import { MathUtils } from 'three';
import { parseEmbeddedFile } from '../../../src/imported/embedded-file.ts';
import { areaOf, type FlatBlade, unitBlade } from '../../../src/plants/grass/blade-geometry.ts';

interface Sowing {
  blade: FlatBlade;
  blades: number;
  width: number;
}

export interface OwnBlade {
  text: string;
  /** Its width for its height. */
  aspect: number;
  mesh(): FlatBlade;
  /** A meadow's settings with this blade in place of its own: fewer, if they are broader. */
  sow(usual: Sowing, height: number): Sowing;
}

export function ownBlade(text: string): OwnBlade {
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
    sow(usual, height) {
      const width = Math.max(usual.width, aspect * height);
      const broader = (width * areaOf(blade)) / (usual.width * areaOf(unitBlade(usual.blade)));
      return { blade, width, blades: Math.round(usual.blades / MathUtils.clamp(broader, 1, 8)) };
    },
  };
}
