import {
  BufferAttribute,
  BufferGeometry,
  Color,
  MathUtils,
  Mesh,
  MeshLambertMaterial,
  Vector3,
} from 'three';
import { clumpPoints } from '../../../src/plants/box-tree/foliage.ts';
import { pick } from '../../../src/plants/box-tree/rig.ts';
import { cone, sphere } from '../../../src/plants/box-tree/solids.ts';
import { scatterPlaces } from '../../../src/plants/box-tree/wood.ts';
import { between, seededRandom } from '../../../src/plants/core/random.ts';
import type { Stage } from '../../../src/stage';

export interface IslandOptions {
  radius: number;
  /** Loops of triangles from the middle to the shore. */
  loops: number;
  /** How far the rock hangs below the turf. */
  depth: number;
  /** The height of the turf. Below 0 it is the bed of a pond. */
  heightAt(x: number, z: number): number;
  /** The number of boulders, bushes and flowers, and the size of a boulder. */
  props: number;
  boulder: number;
}

const [lowTurf, highTurf] = [new Color('#7fae4c'), new Color('#c4cc66')];
const [sand, water, foam] = ['#dccb8e', '#54b4c4', '#e4faff'].map((c) => new Color(c));
const strata = ['#78a846', '#c08a58', '#e2b482', '#d0b4a0', '#b4aec4'].map((c) => new Color(c));
/** Each layer's lower edge: its share of the radius, and of the depth. */
const layers = [
  [1.01, 0.07],
  [0.94, 0.3],
  [0.76, 0.58],
  [0.42, 0.86],
  [0, 1],
];

/** Bays and headlands: the shore's share of the radius in each direction. */
const outline = (angle: number): number =>
  1 + 0.05 * Math.sin(3 * angle + 4) + 0.03 * Math.sin(5 * angle);

/** Nothing lies under an island to bounce light back, so a bright, warm haze does that instead. */
export function lightIsland({ light }: Stage): void {
  Object.assign(light, { azimuth: -58, elevation: 38 });
  light.sky.intensity = 1.6;
  light.sky.groundColor.set('#d8b8a0');
}

/** A faceted scrap of land for trees to stand on, in one draw call. */
export class Island extends Mesh {
  private readonly random = seededRandom(3);
  private readonly positions: number[] = [];
  private readonly colours: number[] = [];

  constructor(options: IslandOptions) {
    super(new BufferGeometry(), new MeshLambertMaterial({ vertexColors: true }));
    const shore = this.addTurf(options);
    this.addRock(shore, options);
    this.addFalls(shore, options);
    this.addProps(options);
    this.geometry
      .setAttribute('position', new BufferAttribute(new Float32Array(this.positions), 3))
      .setAttribute('color', new BufferAttribute(new Float32Array(this.colours), 3))
      .computeVertexNormals();
    this.receiveShadow = true;
  }

  /** Returns the outermost loop. */
  private addTurf({ radius, loops, heightAt }: IslandOptions): Vector3[] {
    let inner = [new Vector3(0, Math.max(heightAt(0, 0), 0), 0)];
    for (let loop = 1; loop <= loops; loop++) {
      const outer = this.circle(6 * loop, (radius * loop) / loops, (0.22 * radius) / loops);
      for (const point of outer) point.y = Math.max(heightAt(point.x, point.z), 0);
      this.bridge(inner, outer, (corners) => {
        const wet = corners.filter(({ y }) => y === 0).length;
        if (wet > 0) return wet === 3 ? water : sand;
        return lowTurf.clone().lerp(highTurf, MathUtils.clamp((3 * corners[0].y) / radius, 0, 1));
      });
      inner = outer;
    }
    return inner;
  }

  private addRock(shore: Vector3[], { radius, depth }: IslandOptions): void {
    let upper = shore;
    layers.forEach(([across, down], layer) => {
      const count = across && Math.round(6 + 0.35 * shore.length * across);
      let lower = this.circle(count || 1, across * radius, 0.06 * radius);
      for (const point of lower) point.y = -depth * (down + between(this.random, -0.1, 0.1));
      if (layer === 0) lower = shore.map(({ x, y, z }) => new Vector3(x, y - down * depth, z));
      this.bridge(upper, lower, () => strata[layer]);
      upper = lower;
    });
  }

  /** Water pours over every stretch of the shore that it reaches. */
  private addFalls(shore: Vector3[], { depth }: IslandOptions): void {
    shore.forEach((left, index) => {
      const right = shore[(index + 1) % shore.length];
      if (left.y > 0 || right.y > 0) return;
      let upper = [left, right];
      for (const down of [0.05, 0.25, 0.5, 0.75, 1]) {
        const lower = [left, right].map(({ x, z }) => {
          const out = 1.02 + 0.07 * Math.sqrt(down);
          return new Vector3(
            out * x,
            -0.8 * depth * down * between(this.random, 0.85, 1.15),
            out * z,
          );
        });
        const colour = water
          .clone()
          .lerp(foam, down ** 2)
          .multiplyScalar(1.7);
        this.face([upper[0], lower[0], upper[1]], colour);
        if (down < 1) this.face([upper[1], lower[0], lower[1]], colour);
        upper = lower;
      }
    });
  }

  private addProps({ radius, props, boulder, heightAt }: IslandOptions): void {
    const [lump, spike] = [sphere(5, 3, 0.5), cone(3)];
    const tuft = { shape: spike, colour: '#5c9a3c', size: 0.3, tall: 2.6 };
    const kinds = [
      { shape: lump, colour: '#b0aca6', size: 1, tall: 0.8 },
      { shape: lump, colour: '#fff3d6', size: 0.2, tall: 1 },
      { shape: lump, colour: '#4f9046', size: 0.9, tall: 0.9 },
      { shape: lump, colour: '#f2a33c', size: 0.2, tall: 1 },
      ...[tuft, tuft, tuft],
    ];
    scatterPlaces({ count: props, radius: 0.88 * radius }).forEach(({ x, z }) => {
      const { shape, colour, size, tall } = pick(kinds, this.random);
      const centre = new Vector3(x, heightAt(x, z), z);
      if (centre.y < 0) return;
      const radii = new Vector3(1, tall, 1);
      radii.multiplyScalar(boulder * size * between(this.random, 0.45, 1.2));
      centre.y += 0.4 * radii.y;
      const points = clumpPoints({ ring: 0, centre, radii, shape, rough: 0.2 }, this.random);
      for (let first = 0; first < shape.indices.length; first += 3) {
        const corners = shape.indices.slice(first, first + 3).map((corner) => points[corner]);
        this.face(corners, new Color(colour));
      }
    });
  }

  private circle(count: number, radius: number, jitter: number): Vector3[] {
    const nudge = (): number => between(this.random, -jitter, jitter);
    return Array.from({ length: count }, (_, index) =>
      new Vector3()
        .setFromCylindricalCoords(
          radius * outline((2 * Math.PI * index) / count),
          (2 * Math.PI * index) / count,
          0,
        )
        .add(new Vector3(nudge(), 0, nudge())),
    );
  }

  /** Triangulates the strip between two loops, always stepping along the one that has fallen behind. */
  private bridge(inner: Vector3[], outer: Vector3[], paint: (corners: Vector3[]) => Color): void {
    const at = (loop: Vector3[], index: number): Vector3 => loop[index % loop.length];
    for (let i = 0, o = 0; i < inner.length || o < outer.length;) {
      const corners = [at(inner, i), at(outer, o)];
      const innerBehind = (i + 0.5) / inner.length < (o + 0.5) / outer.length;
      corners.push(innerBehind ? at(inner, ++i) : at(outer, ++o));
      if (new Set(corners).size === 3) this.face(corners, paint(corners));
    }
  }

  private face(corners: Vector3[], colour: Color): void {
    const shade = colour.clone().multiplyScalar(between(this.random, 0.9, 1.08));
    for (const corner of corners) {
      this.positions.push(...corner);
      this.colours.push(...shade);
    }
  }
}
