import { Quaternion, Vector3 } from 'three';
import type { HeartSkeleton } from './skeleton.ts';

/** The wood at one footprint when the forks are curved, and how it differs when they are sharp. */
export class Joint {
  readonly position = new Vector3();
  readonly shift = new Vector3();
  radius = 0;
  sharpRadius = 0;
  birth = 0;
  birthShift = 0;
  /** Of the segment that ends here. */
  readonly heading = new Vector3(0, 1, 0);
  readonly frame = new Quaternion();

  moveTo(skeleton: HeartSkeleton, footprint: number): this {
    const { curved, sharp } = skeleton.turtle;
    skeleton.placeOf(curved, footprint, this.position);
    skeleton.placeOf(sharp, footprint, this.shift).sub(this.position);
    this.radius = skeleton.radiusOf(curved, footprint);
    this.sharpRadius = skeleton.radiusOf(sharp, footprint);
    this.birth = skeleton.birthOf(curved, footprint);
    this.birthShift = skeleton.birthOf(sharp, footprint) - this.birth;
    return this;
  }
}
