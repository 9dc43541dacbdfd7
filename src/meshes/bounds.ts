import { Box3, type BufferGeometry, Sphere } from 'three';
import type { WindState } from '../botany/wind';

/**
 * Tells three where a geometry ends up once the shader has shaped it and bendInWind has moved it.
 * The bounds follow the wind's strength, so they are tight in still air.
 */
export function boundInWind(
  geometry: BufferGeometry,
  atRest: Box3,
  wind: WindState,
  plantHeight: number,
): void {
  const [box, sphere] = [new Box3(), new Sphere()];
  const bounds = (): Box3 => {
    const top = Math.max(atRest.max.y, 0) / plantHeight;
    const push = 0.15 * Math.abs(wind.strength);
    const margin = plantHeight * top ** 2 * Math.max(push, push ** 2 * top);
    return box.copy(atRest).expandByScalar(margin);
  };
  const fixed = { configurable: true, set: () => undefined };
  Object.defineProperties(geometry, {
    boundingBox: { ...fixed, get: bounds },
    boundingSphere: { ...fixed, get: () => bounds().getBoundingSphere(sphere) },
  });
}
