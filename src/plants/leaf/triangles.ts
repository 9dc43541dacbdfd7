// A leaf as real triangles, for files and programs that cannot run its shader.
import { Color, MathUtils, type Matrix4, ShapeUtils, Vector2, type Vector3 } from 'three';
import type { ModelPart } from '../core/model.ts';
import { halfOutline } from './outline.ts';
import { type BladePose, poseBlade } from './pose.ts';
import type { LeafStyle } from './options.ts';

export interface FlatBlade {
  style: LeafStyle;
  points: Vector2[];
  indices: number[];
  /** How far each point of a modelled leaf stands off the flat. */
  relief?: number[];
}

export interface PosedBlade {
  points: Vector3[];
  normals: Vector3[];
  /** Anticlockwise as seen from the upper face. */
  indices: number[];
  colour: Color;
}

/** The part of a polygon on one side of the line where `axis` equals `at`. */
function clip(polygon: Vector2[], axis: 'x' | 'y', at: number, side: 1 | -1): Vector2[] {
  return polygon.flatMap((from, index) => {
    const to = polygon[(index + 1) % polygon.length];
    const [a, b] = [side * (from[axis] - at), side * (to[axis] - at)];
    const crossing =
      a * b < 0 ? [Object.assign(from.clone().lerp(to, a / (a - b)), { [axis]: at })] : [];
    return a >= 0 ? [from, ...crossing] : crossing;
  });
}

function slice(polygon: Vector2[], axis: 'x' | 'y', width: number): Vector2[][] {
  const values = polygon.map((point) => point[axis] / width);
  const strips: Vector2[][] = [];
  for (let strip = Math.floor(Math.min(...values)); strip < Math.max(...values); strip++) {
    strips.push(clip(clip(polygon, axis, strip * width, 1), axis, (strip + 1) * width, -1));
  }
  return strips;
}

/**
 * The flat leaf cut to its outline, in squares `cell` wide so that it can bend. Make it once for
 * all the leaves of a plant. The outline must not cross itself.
 */
export function flatBlade(style: LeafStyle, samples = 32, cell = 0.2): FlatBlade {
  const blade: FlatBlade = { style, points: [], indices: [] };
  const known = new Map<string, number>();
  const indexOf = (x: number, y: number): number => {
    const key = `${Math.round(1e7 * x)},${Math.round(1e7 * y)}`;
    if (!known.has(key)) known.set(key, blade.points.push(new Vector2(x, y)) - 1);
    return known.get(key) as number;
  };

  const strips = slice(halfOutline(style, samples), 'x', cell);
  for (const piece of strips.flatMap((strip) => slice(strip, 'y', cell))) {
    for (const face of ShapeUtils.triangulateShape(piece, [])) {
      const corners = face.map((corner) => piece[corner]);
      const area = ShapeUtils.area(corners);
      if (Math.abs(area) < 1e-10) continue;
      if (area < 0) corners.reverse();
      blade.indices.push(...corners.map(({ x, y }) => indexOf(x, y)));
      blade.indices.push(...corners.reverse().map(({ x, y }) => indexOf(x, -y)));
    }
  }
  return blade;
}

/** One blade as shapeBlade poses it, in its own space, with its overall colour. */
function posedBlade(flat: FlatBlade, pose: BladePose): PosedBlade {
  const { style, points, indices, relief } = flat;
  const posed = points.map((point) => poseBlade(point, style.ripple, pose));
  const vary = (low: number, high: number, turns: number): number =>
    MathUtils.lerp(low, high, (turns * pose.variation) % 1);
  const own = new Color(style.colour).multiplyScalar(vary(0.72, 1.28, 7));
  own.r *= vary(0.75, 1.35, 13);
  return {
    points: posed.map(({ point, normal }, at) => point.addScaledVector(normal, relief?.[at] ?? 0)),
    normals: posed.map(({ normal }) => normal),
    indices,
    colour: new Color(0.2, 0.5, 0.2).lerp(own, pose.unfold),
  };
}

/** Many blades as one part, each posed, placed by its matrix and bent. Buds are left out. */
export function bakeBlades(
  flat: FlatBlade,
  leaves: readonly { pose: BladePose; matrix: Matrix4; tint?: Color }[],
  bend = (point: Vector3): Vector3 => point,
): ModelPart {
  const open = leaves.filter(({ pose }) => pose.unfold > 0);
  const size = flat.points.length;
  const [positions, normals, colours] = [0, 1, 2].map(
    () => new Float32Array(3 * size * open.length),
  );
  const indices = new Uint32Array(flat.indices.length * open.length);

  open.forEach(({ pose, matrix, tint }, leaf) => {
    const blade = posedBlade(flat, pose);
    if (tint) blade.colour.multiply(tint);
    blade.points.forEach((point, index) => {
      const at = 3 * (leaf * size + index);
      bend(point.applyMatrix4(matrix)).toArray(positions, at);
      blade.normals[index].transformDirection(matrix).toArray(normals, at);
      blade.colour.toArray(colours, at);
    });
    indices.set(
      flat.indices.map((index) => leaf * size + index),
      leaf * flat.indices.length,
    );
  });
  return { name: 'leaves', positions, normals, colours, indices, doubleSided: true };
}
