import {
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  Euler,
  Mesh,
  MeshLambertMaterial,
  Vector3,
} from 'three';
import { between, seededRandom } from '../../../src/plants/core/random.ts';

const [LYING, FALLING] = [34, 16];
/** A diamond, creased along its length. */
const outline = [
  [-1, 0, 0],
  [0, 0.3, 0.6],
  [1, 0, 0],
  [1, 0, 0],
  [0, 0.3, -0.6],
  [-1, 0, 0],
];

/** Leaves on the turf under a tree about 1 high, and a few on their way down. */
export class LooseLeaves extends Mesh<BufferGeometry, MeshLambertMaterial> {
  private readonly corners = new BufferAttribute(new Float32Array(18 * (LYING + FALLING)), 3);
  private readonly heightAt: (x: number, z: number) => number;

  constructor(heightAt: (x: number, z: number) => number) {
    super(new BufferGeometry(), new MeshLambertMaterial({ side: DoubleSide, flatShading: true }));
    this.heightAt = heightAt;
    this.geometry.setAttribute('position', this.corners);
    this.frustumCulled = false;
  }

  /** `lying` and `falling` scale the two kinds of leaf, from 0 to 1. */
  pose(lying: number, falling: number, time: number): void {
    const random = seededRandom(8);
    for (let leaf = 0; leaf < LYING + FALLING; leaf++) {
      const turn = between(random, 0, 2 * Math.PI);
      const place = new Vector3().setFromCylindricalCoords(between(random, 0.12, 0.42), turn, 0);
      const tumble = new Euler(0, 9 * turn, 0);
      let size = 0.02 * lying;
      place.y = this.heightAt(place.x, place.z) + 0.004;
      if (leaf >= LYING) {
        const fallen = (random() + time / between(random, 7, 11)) % 1;
        const swing = 14 * fallen + turn;
        place.add(new Vector3(0.38 * fallen + 0.03 * Math.sin(swing), 0.7 * (1 - fallen), 0));
        tumble.set(swing, 9 * turn, Math.sin(swing));
        size = 0.022 * falling * Math.min(1, 8 * fallen, 8 * (1 - fallen));
      }
      outline.forEach((corner, index) => {
        const point = new Vector3()
          .fromArray(corner)
          .multiplyScalar(size)
          .applyEuler(tumble)
          .add(place);
        this.corners.setXYZ(6 * leaf + index, point.x, point.y, point.z);
      });
    }
    this.corners.needsUpdate = true;
  }
}
