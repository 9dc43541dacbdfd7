// Scenery for the thicket: a cushion of moss, with stones in it.
import { BufferGeometry, Color, Float32BufferAttribute, MeshLambertMaterial, Vector3 } from 'three';
import hash from '../../../shaders/core/hash.glsl?raw';
import noise from '../../../shaders/core/noise.glsl?raw';
import propVertex from '../../../shaders/scenery/prop.vert.glsl?raw';
import { between, seededRandom } from '../../../src/plants/core/random.ts';
import { ShapedMesh } from '../../../src/plants/core/shaped.mesh.ts';
import moss from './moss.frag.glsl?raw';

const RADIUS = 0.66;
const [SHADE, MOSS, LIME] = ['#22300f', '#54761f', '#a3b53a'].map((hex) => new Color(hex));
const STONE = new Color('#a39c8a');

const groundAt = (out: number): number => 0.085 * (1 - (out / RADIUS) ** 2);

/** Many small domes, heaped in a spiral: most are moss, and a few at the edge are stone. */
export function mossyMound(): ShapedMesh<MeshLambertMaterial> {
  const random = seededRandom(5);
  const [positions, colours, indices]: number[][] = [[], [], []];

  const addDome = (
    foot: Vector3,
    size: Vector3,
    low: Color,
    high: Color,
    roughness: number,
  ): void => {
    const [first, rings, sides] = [positions.length / 3, 3, 12];
    for (let ring = 0; ring <= rings; ring++) {
      for (let side = 0; side < sides; side++) {
        const [down, round] = [(1.7 * ring) / rings, (2 * Math.PI * (side + ring / 2)) / sides];
        const reach = 1 + (ring && roughness * between(random, -1, 1));
        const point = new Vector3().setFromSphericalCoords(reach, down, round);
        colours.push(...low.clone().lerp(high, Math.max(0, point.y)));
        positions.push(...point.multiply(size).add(foot));
        const [here, next] = [side, (side + 1) % sides].map((at) => first + ring * sides + at);
        if (ring < rings) indices.push(here, here + sides, next, next, here + sides, next + sides);
      }
    }
  };

  addDome(new Vector3(), new Vector3(0.55, 0.075, 0.55), SHADE, SHADE, 0);
  for (let cushion = 0; cushion < 110; cushion++) {
    const out = RADIUS * Math.sqrt(cushion / 110) * between(random, 0.92, 1);
    const foot = new Vector3().setFromCylindricalCoords(out, 2.39996 * cushion, groundAt(out));
    const width = between(random, 0.06, 0.11) * (1.25 - 0.7 * out);
    const size = new Vector3(width, width * between(random, 0.45, 0.8), width);
    const top = MOSS.clone().lerp(LIME, random() ** 2);
    if (cushion > 60 && cushion % 6 === 1)
      addDome(foot, size.setY(0.8 * width), SHADE, STONE, 0.04);
    else addDome(foot, size, SHADE, top, 0.05);
  }

  const geometry = new BufferGeometry()
    .setAttribute('position', new Float32BufferAttribute(positions, 3))
    .setAttribute('color', new Float32BufferAttribute(colours, 3))
    .setIndex(indices);
  geometry.computeVertexNormals();
  const material = new MeshLambertMaterial({ vertexColors: true });
  const mound = new ShapedMesh(geometry, material, {
    vertex: [propVertex],
    fragment: [hash, noise, moss],
    uniforms: {},
  });
  mound.castShadow = false;
  return mound;
}
