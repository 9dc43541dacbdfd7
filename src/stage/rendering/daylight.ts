import { DirectionalLight, Group, HemisphereLight, MathUtils, Vector3 } from 'three';
import type { View } from '../view.ts';
import type { Detail } from './quality.ts';

const shadowSizes = { low: 1024, medium: 1024, high: 2048 };

/** A low warm sun that casts the shadows, a cool sky, and a rim of light from behind. */
export class Daylight extends Group {
  readonly sun = new DirectionalLight('#fff0d6', 2.7);
  readonly sky = new HemisphereLight('#e4eeff', '#a8936c', 1.25);
  readonly rim = new DirectionalLight('#fffbe6', 1.1);
  /** Where the sun stands, in degrees, measured like the view's. */
  azimuth = -50;
  elevation = 42;

  constructor() {
    super();
    this.sun.castShadow = true;
    this.sun.shadow.radius = 3;
    this.sun.shadow.intensity = 0.85;
    this.rim.position.set(0.7, 0.45, -0.8);
    this.add(this.sun, this.sun.target, this.sky, this.rim);
  }

  /** Fits the sun's shadow map around what the view holds. */
  follow({ target, size }: View, detail: Detail): void {
    const radius = 0.6 * Math.hypot(size[0], size[1]);
    const { shadow, position } = this.sun;
    const polarAngle = MathUtils.degToRad(90 - this.elevation);
    this.sun.target.position.copy(new Vector3().fromArray(target));
    position
      .setFromSphericalCoords(3 * radius, polarAngle, MathUtils.degToRad(this.azimuth))
      .add(this.sun.target.position);

    const [left, right, bottom, top] = [-radius, radius, -radius, radius];
    Object.assign(shadow.camera, { left, right, bottom, top, near: radius, far: 7 * radius });
    shadow.camera.updateProjectionMatrix();
    shadow.normalBias = 0.005 * radius;
    shadow.bias = -0.0004;

    if (shadow.mapSize.x !== shadowSizes[detail]) {
      shadow.mapSize.setScalar(shadowSizes[detail]);
      shadow.map?.dispose();
      shadow.map = null;
    }
  }
}
