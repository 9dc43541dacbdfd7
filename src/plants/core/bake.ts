import type { Object3D } from 'three';
import type { ModelPart } from './model.ts';

/** The parts of those children that are visible and can be baked. */
export function bakeChildren({ children }: Object3D): ModelPart[] {
  return children.flatMap(
    (child: Object3D & { bake?(): ModelPart[] }) => (child.visible && child.bake?.()) || [],
  );
}
