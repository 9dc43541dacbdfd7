import {
  type BufferGeometry,
  Color,
  Group,
  LatheGeometry,
  MeshLambertMaterial,
  Vector2,
  Vector3,
} from 'three';
import hash from '../../shaders/core/hash.glsl?raw';
import noise from '../../shaders/core/noise.glsl?raw';
import windModel from '../../shaders/core/wind.glsl?raw';
import clayPaint from '../../shaders/scenery/pot.frag.glsl?raw';
import weathering from '../../shaders/scenery/prop.frag.glsl?raw';
import propVertex from '../../shaders/scenery/prop.vert.glsl?raw';
import stickVertex from '../../shaders/scenery/stick.vert.glsl?raw';
import type { ModelPart } from '../plants/core/model.ts';
import { type Shape, ShapedMesh } from '../plants/core/shaped.mesh.ts';
import { bendInWind } from '../plants/core/wind.ts';
import { localWind } from '../plants/core/wind-uniforms.ts';
import { POT } from '../plants/stem/pot-guides.ts';
import type { Stems } from '../plants/stem/stems.mesh.ts';

type Prop = ShapedMesh<MeshLambertMaterial>;

/** The top of the stone slab that the pot stands on. */
const SLAB = 0.028;

/** A clay pot of soil with a bamboo stick, on a slab of stone. */
export class Pot extends Group {
  readonly stick: Prop;
  private readonly climber: Stems | undefined;

  /** Given the stems that climb it, the stick sways with them. */
  constructor(climber?: Stems) {
    super();
    this.climber = climber;
    const swaying = climber && {
      vertex: [windModel, stickVertex],
      uniforms: climber.shape.uniforms,
    };
    this.stick = weathered(lathe(bambooProfile(), 10), '#cfb06b', '#a5803f', 0.1, swaying);

    const { radius, rim, soil } = POT;
    // prettier-ignore
    const clay = [
      [0.1, SLAB], [0.108, SLAB + 0.002], [0.112, SLAB + 0.012], [radius - 0.018, rim - 0.062],
      [radius - 0.017, rim - 0.058], [radius - 0.006, rim - 0.056], [radius - 0.003, rim - 0.05],
      [radius, rim - 0.008], [radius - 0.003, rim - 0.001], [radius - 0.01, rim],
      [radius - 0.016, rim - 0.004], [radius - 0.02, soil - 0.02],
    ];
    // prettier-ignore
    const earth = [[radius - 0.018, soil - 0.004], [0.11, soil + 0.004], [0.05, soil + 0.012], [0, soil + 0.014]];
    // prettier-ignore
    const stone = [[0.235, 0], [0.24, 0.004], [0.24, SLAB - 0.005], [0.236, SLAB], [0.228, SLAB], [0, SLAB]];

    this.add(
      weathered(lathe(clay, 56), '#bf6c42', '#e9d8b8', 0.1, { fragment: [clayPaint] }),
      weathered(lathe(earth, 32), '#3a2a1d', '#55702a', 1.5),
      weathered(lathe(stone, 56), '#c2bba8', '#9b9a84', 0.22),
      this.stick,
    );
  }

  /** The pot, soil, slab and stick as they stand, each in its plain colour. */
  bake(): ModelPart[] {
    const { climber, stick } = this;
    return ['pot', 'soil', 'slab', 'stick'].flatMap((name, index) => {
      const part = this.children[index] as Prop;
      const { position, normal } = part.geometry.attributes;
      const [positions, normals, colours] = [position, normal, normal].map(
        ({ array }) => new Float32Array(array),
      );
      const wind = part === stick && climber && localWind(climber.wind, climber);
      for (let at = 0; at < positions.length; at += 3) {
        part.material.color.toArray(colours, at);
        const point = new Vector3().fromArray(positions, at);
        if (wind) bendInWind(wind, point, climber.plantHeight).toArray(positions, at);
      }
      const indices = new Uint32Array(part.geometry.index?.array ?? []);
      return part.visible ? { name, positions, normals, colours, indices } : [];
    });
  }

  override dispose(): void {
    for (const part of this.children) part.dispose();
  }
}

function bambooProfile(): number[][] {
  const profile = [[0.009, POT.soil]];
  for (let y = POT.soil + 0.12; y < POT.stick; y += 0.16) {
    profile.push([0.0085, y - 0.008], [0.0108, y], [0.0085, y + 0.008]);
  }
  return [...profile, [0.0085, POT.stick], [0, POT.stick]];
}

function lathe(profile: number[][], sides: number): BufferGeometry {
  const points = profile.map(([radius, y]) => new Vector2(radius, y));
  return new LatheGeometry(points, sides);
}

function weathered(
  geometry: BufferGeometry,
  color: string,
  stain: string,
  grit: number,
  { vertex = [propVertex], fragment = [weathering], uniforms }: Partial<Shape> = {},
): Prop {
  return new ShapedMesh(geometry, new MeshLambertMaterial({ color }), {
    vertex,
    fragment: [hash, noise, ...fragment],
    uniforms: { ...uniforms, stainColour: { value: new Color(stain) }, grit: { value: grit } },
  });
}
