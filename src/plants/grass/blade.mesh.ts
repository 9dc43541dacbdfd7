import { type Color, DoubleSide, MeshLambertMaterial, type Object3D } from 'three';
import windModel from '../../../shaders/core/wind.glsl?raw';
import bladeFragment from '../../../shaders/grass/blade.frag.glsl?raw';
import blade from '../../../shaders/grass/blade.glsl?raw';
import type { Shape } from '../core/shaped.mesh.ts';
import { liveUniform, windUniforms } from '../core/wind-uniforms.ts';
import type { GrassColours, GrassState } from './blade.ts';

export const bladeMaterial = (): MeshLambertMaterial =>
  new MeshLambertMaterial({ side: DoubleSide });

/** The shaders and uniforms common to all grass. `vertex` defines `shapeVertex`. */
export function bladeShape(
  vertex: string[],
  grass: () => GrassState & { colours: GrassColours<Color> },
  wind: GrassState['wind'],
  mesh: () => Object3D,
): Shape {
  return {
    vertex: [windModel, blade, ...vertex],
    fragment: [bladeFragment],
    uniforms: {
      ...windUniforms(wind, mesh),
      grow: liveUniform(() => clampGrow(grass().grow)),
      curvature: liveUniform(() => grass().curvature),
      twistAmount: liveUniform(() => grass().twist),
      rootColour: liveUniform(() => grass().colours.root),
      tipColour: liveUniform(() => grass().colours.tip),
      strawColour: liveUniform(() => grass().colours.straw),
      headColour: liveUniform(() => grass().colours.head),
      headFrom: liveUniform(() => grass().colours.headFrom),
    },
  };
}

/** Other plants go on growing past 1, and grass that shares their `grow` must not. */
export const clampGrow = (grow: number): number => Math.min(Math.max(grow, 0), 1);
