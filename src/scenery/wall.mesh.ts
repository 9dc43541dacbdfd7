import { BufferAttribute, BufferGeometry, Color, MathUtils, MeshLambertMaterial } from 'three';
import hash from '../../shaders/core/hash.glsl?raw';
import noise from '../../shaders/core/noise.glsl?raw';
import propVertex from '../../shaders/scenery/prop.vert.glsl?raw';
import stoneSurface from '../../shaders/scenery/wall.frag.glsl?raw';
import { between, type Random, seededRandom } from '../plants/core/random.ts';
import { ShapedMesh } from '../plants/core/shaped.mesh.ts';

export interface WallOptions {
  width?: number;
  height?: number;
  seed?: number;
  /** `low` stones have under half the triangles. */
  detail?: 'high' | 'low';
  /** The stretches of x that are built at each height, for a gateway or a ruin. */
  stretches?(y: number): number[][];
}

interface Block {
  left: number;
  right: number;
  bottom: number;
  top: number;
  /** How far behind the wall's face its own face lies. */
  recess: number;
  colour: Color;
}

const THICKNESS = 0.22;
const stoneColours = ['#e0d2b2', '#d0c7b2', '#e8dbbb', '#c2beb0', '#dcc49e', '#cbbfa4'];
/** Each ring of a stone, from face to back: how far it is drawn in, and how deep it lies. */
// prettier-ignore
const rings = [[1, 0], [0.03, 0.002], [0.013, 0.006], [0.003, 0.026], [0.003, THICKNESS - 0.03], [0.02, THICKNESS], [1, THICKNESS]];

/** A wall of rough stones in one draw call. It stands on y = 0, with its face in the plane z = 0. */
export class StoneWall extends ShapedMesh<MeshLambertMaterial> {
  constructor(options: WallOptions = {}) {
    const {
      width = 2,
      height = 1.7,
      seed = 1,
      stretches = () => [[-width / 2, width / 2]],
    } = options;
    if (![width, height].every((size) => size >= 0.3 && size <= 50)) {
      throw new RangeError(`A wall's sides must be from 0.3 to 50, not ${width} by ${height}.`);
    }
    const random = seededRandom(seed);
    super(
      stoneGeometry(
        layCourses(stretches, height, random),
        options.detail === 'low' ? 2 : 4,
        random,
      ),
      new MeshLambertMaterial({ vertexColors: true }),
      {
        vertex: [propVertex],
        fragment: [hash, noise, stoneSurface],
        uniforms: {},
      },
    );
    // Drawn first, so that the soft edges of leaves blend with stone and not with the sky.
    this.renderOrder = -1;
  }
}

/** Cuts a span into pieces of uneven length, each about `typical`. */
function divide(from: number, to: number, typical: number, random: Random): number[][] {
  const count = Math.max(1, Math.round((to - from) / typical));
  const cuts = Array.from({ length: count + 1 }, (_, index) => {
    const stray = index % count ? between(random, -0.27, 0.27) : 0;
    return MathUtils.lerp(from, to, (index + stray) / count);
  });
  return cuts.slice(1).map((end, index) => [cuts[index], end]);
}

function layCourses(stretches: (y: number) => number[][], height: number, random: Random): Block[] {
  const mortar: Block[] = [];
  const stones = divide(0, height, 0.155, random).flatMap(([bottom, top], course) =>
    stretches((bottom + top) / 2).flatMap(([start, end]) => {
      const inset = (): number => between(random, 0, 0.05) + 0.07 * (course % 2);
      const [from, to] = [start + inset(), end - inset()];
      const bed = { bottom: Math.max(bottom - 0.06, 0), top: top - 0.02 };
      mortar.push({
        left: from + 0.1,
        right: to - 0.1,
        ...bed,
        recess: 0.024,
        colour: new Color('#8c826e'),
      });

      return divide(from, to, between(random, 0.25, 0.38), random).map(([left, right]) => {
        const colour = new Color(stoneColours[Math.floor(random() * stoneColours.length)]);
        colour.multiplyScalar(between(random, 0.75, 1.05));
        return { left, right, bottom, top, recess: between(random, 0, 0.014), colour };
      });
    }),
  );
  return [...stones, ...mortar];
}

function stoneGeometry(blocks: Block[], perSide: 2 | 4, random: Random): BufferGeometry {
  const around = 4 * perSide;
  const [positions, colours, indices]: number[][] = [[], [], []];
  for (const { left, right, bottom, top, recess, colour } of blocks) {
    const [halfWidth, halfHeight] = [(right - left) / 2, (top - bottom) / 2];
    // Each side has two points near its ends, which round the corners, and any others between.
    const rim = Array.from({ length: around }, (_, index) => {
      const side = Math.floor(index / perSide);
      const [out, across] = side % 2 ? [halfHeight, halfWidth] : [halfWidth, halfHeight];
      const corner = across - between(random, 0.008, 0.032);
      const along = corner * MathUtils.lerp(-1, 1, (index % perSide) / (perSide - 1));
      const reach = out - between(random, 0, 0.006);
      return [
        [reach, along],
        [-along, reach],
        [-reach, -along],
        [along, -reach],
      ][side];
    });

    const first = positions.length / 3;
    rings.forEach(([inset, depth], ring) => {
      rim.forEach(([x, y], index) => {
        positions.push(
          left + halfWidth + x * Math.max(0, 1 - inset / halfWidth) * Number(inset < 1),
          bottom + halfHeight + y * Math.max(0, 1 - inset / halfHeight) * Number(inset < 1),
          -depth + (depth < THICKNESS / 2 ? -recess : recess),
        );
        colours.push(colour.r, colour.g, colour.b);
        if (ring === 0) return;
        const [a, b] = [index, (index + 1) % around].map((at) => first + ring * around + at);
        // The first ring and the last are single points, so half of their triangles have no area.
        if (inset < 1) indices.push(a - around, a, b);
        if (ring > 1) indices.push(a - around, b, b - around);
      });
    });
  }
  const geometry = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(new Float32Array(positions), 3))
    .setAttribute('color', new BufferAttribute(new Float32Array(colours), 3))
    .setIndex(indices);
  geometry.computeVertexNormals();
  return geometry;
}
