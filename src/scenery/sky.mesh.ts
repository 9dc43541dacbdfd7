import {
  BufferGeometry,
  Color,
  type ColorRepresentation,
  DoubleSide,
  Float32BufferAttribute,
  MathUtils,
  Mesh,
  ShaderMaterial,
  Vector3,
} from 'three';
import hash from '../../shaders/core/hash.glsl?raw';
import noise from '../../shaders/core/noise.glsl?raw';
import skyFragment from '../../shaders/scenery/sky.frag.glsl?raw';
import skyVertex from '../../shaders/scenery/sky.vert.glsl?raw';
import { seededRandom } from '../plants/core/random.ts';
import { skyline } from './skyline.ts';

/** `haze` is the colour at the horizon and below. Give the scene's fog the same. */
export type SkyColours = Record<
  'zenith' | 'horizon' | 'glow' | 'cloud' | 'hills' | 'haze',
  ColorRepresentation
>;

export const goldenHour: SkyColours = {
  zenith: '#3f8cc9',
  horizon: '#fcd9a4',
  glow: '#ffdc96',
  cloud: '#fbe3cf',
  hills: '#2c5558',
  haze: '#ebd699',
};

export const sunset: SkyColours = {
  zenith: '#16294d',
  horizon: '#d9835a',
  glow: '#ffb45e',
  cloud: '#a9626a',
  hills: '#171c2b',
  haze: '#a8744a',
};

/** From far to near. */
const ridges = [
  { height: 0.05, trees: 0, treeHeight: 0, opacity: 0.45, samples: 360 },
  { height: 0.03, trees: 260, treeHeight: 0.008, opacity: 0.72, samples: 1400 },
  { height: 0.012, trees: 130, treeHeight: 0.046, opacity: 0.95, samples: 2000 },
];

/** A backdrop for a meadow, in one draw call: sun, clouds and wooded hills, infinitely far off. */
export class Sky extends Mesh<BufferGeometry, ShaderMaterial> {
  constructor({ colours = goldenHour, seed = 1 }: { colours?: SkyColours; seed?: number } = {}) {
    super(
      skyGeometry(seed),
      new ShaderMaterial({
        vertexShader: skyVertex,
        fragmentShader: [hash, noise, skyFragment].join('\n'),
        uniforms: { toSun: { value: new Vector3() } },
        side: DoubleSide,
        depthWrite: false,
      }),
    );
    this.frustumCulled = false;
    // Last, so that only the pixels that nothing else has covered are shaded.
    this.renderOrder = 2;
    this.setColours(colours);
    this.setSun(180, 8);
  }

  setColours(colours: SkyColours): void {
    for (const [name, colour] of Object.entries(colours)) {
      (this.material.uniforms[name] ??= { value: new Color() }).value.set(colour);
    }
  }

  /** In degrees: around the y axis from +z, and above the horizon. */
  setSun(azimuth: number, elevation: number): void {
    const [around, fromPole] = [azimuth, 90 - elevation].map(MathUtils.degToRad);
    this.material.uniforms.toSun.value.setFromSphericalCoords(1, fromPole, around);
  }

  override raycast(): void {}

  override dispose(): void {
    super.dispose();
    this.geometry.dispose();
    this.material.dispose();
  }
}

function skyGeometry(seed: number): BufferGeometry {
  const [positions, land, indices]: number[][] = [[], [], []];

  /** A band around the compass, from one height up to many. */
  const addBand = (bottom: number, tops: number[], kind: [number, number]): void => {
    const first = positions.length / 3;
    tops.forEach((top, at) => {
      const around = (2 * Math.PI * at) / tops.length;
      for (const up of [bottom, top]) {
        positions.push(
          Math.cos(up) * Math.sin(around),
          Math.sin(up),
          Math.cos(up) * Math.cos(around),
        );
        land.push(...kind);
      }
      indices.push(...[0, 1, 2, 2, 1, 3].map((n) => first + ((2 * at + n) % (2 * tops.length))));
    });
  };

  const step = Math.PI / 8;
  for (let band = -4; band < 4; band++) {
    addBand(band * step, Array(16).fill((band + 1) * step), [0, 0]);
  }
  const random = seededRandom(seed);
  for (const ridge of ridges) addBand(0, skyline(random, ridge, ridge.samples), [1, ridge.opacity]);

  return new BufferGeometry()
    .setAttribute('position', new Float32BufferAttribute(positions, 3))
    .setAttribute('land', new Float32BufferAttribute(land, 2))
    .setIndex(indices);
}
