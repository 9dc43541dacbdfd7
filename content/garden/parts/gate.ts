import { Group, type Object3D } from 'three';
import { StoneWall } from '../../../src/scenery/wall.mesh.ts';
import { GATE, pathAt } from './plan.ts';

const { radius, rise } = GATE;

/** Stands an object's origin at the foot of the gateway, with its x along the wall. */
export function atGate<T extends Object3D>(object: T): T {
  object.rotateY(GATE.turn).position.set(GATE.x, 0, GATE.z);
  return object;
}

/** Moves every vertex of a wall. */
function bend(wall: StoneWall, move: (x: number, y: number, z: number) => number[]): void {
  const { array } = wall.geometry.attributes.position;
  for (let at = 0; at < array.length; at += 3) {
    [array[at], array[at + 1], array[at + 2]] = move(array[at], array[at + 1], array[at + 2]);
  }
  wall.geometry.computeVertexNormals();
}

/** At each height the wall runs from the gateway out to an end that has tumbled down. */
function stretches(y: number): number[][] {
  const gap = Math.sqrt(radius ** 2 - (y - rise) ** 2) - 0.06;
  return [
    [-2.5 + 0.4 * y * y, -gap],
    [gap, 2.25 - 0.36 * y * y],
  ];
}

/** Three walls: a ruin, a narrow one bent into its arch, and one laid flat as the path. */
export function buildStonework(): Group {
  const detail = 'low';
  const ruin = new StoneWall({ height: 1.55, stretches, detail });

  const arch = new StoneWall({ width: 0.5, height: 5.6, detail });
  bend(arch, (x, y, z) => {
    const [angle, out] = [y - 2.8, radius - 0.66 * x];
    return [out * Math.sin(angle), rise + out * Math.cos(angle), 0.07 + 1.6 * z];
  });

  const path = new StoneWall({ width: 0.6, height: 2.8, detail });
  bend(path, (x, y, z) => [pathAt(4.4 - 2 * y) + 1.7 * x, 0.04 + z, 4.4 - 2 * y]);
  path.castShadow = false;

  for (const { material } of [ruin, arch, path]) material.color.setRGB(1.35, 1.15, 1.1);
  return new Group().add(atGate(ruin), atGate(arch), path);
}
