import type { Color } from 'three';
import type { ModelPart } from '../core/model.ts';
import { type Blade, type Conditions, placeOnBlade, poseOf } from './blade.ts';
import { bladeColour, type GrassColours } from './colour.ts';

/** A blade, and the flat unit mesh that it is drawn with. */
export interface DrawnBlade {
  blade: Blade;
  vertices: readonly (readonly [number, number])[];
  indices: Uint32Array;
}

/** Does on the CPU what shaders/grass/blade.glsl does. The wind is in the blades' own space. */
export function bakeGrass(
  blades: readonly DrawnBlade[],
  conditions: Conditions,
  palette: GrassColours<Color>,
): ModelPart {
  const vertexCount = blades.reduce((sum, { vertices }) => sum + vertices.length, 0);
  const [positions, normals, colours] = [0, 1, 2].map(() => new Float32Array(3 * vertexCount));
  const indices = new Uint32Array(blades.reduce((sum, drawn) => sum + drawn.indices.length, 0));

  let [nextVertex, nextIndex] = [0, 0];
  for (const drawn of blades) {
    for (const index of drawn.indices) indices[nextIndex++] = nextVertex + index;
    const pose = poseOf(drawn.blade, conditions);
    for (const vertex of drawn.vertices) {
      const { point, normal } = placeOnBlade(drawn.blade, pose, conditions.grow, vertex);
      point.toArray(positions, 3 * nextVertex);
      normal.toArray(normals, 3 * nextVertex);
      bladeColour(palette, drawn.blade, vertex[1], pose.gust).toArray(colours, 3 * nextVertex++);
    }
  }
  return { name: 'Grass', positions, normals, colours, indices, doubleSided: true };
}
