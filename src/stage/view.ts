import { MathUtils, type PerspectiveCamera, Vector3 } from 'three';
import { acceptedValues, type Params, type Point } from './params.ts';

/** Left, top, width and height, as fractions of the stage. */
export type Area = readonly [number, number, number, number];

export type View = {
  /** The point the camera looks at. */
  target: Point;
  /** Width and height, in world units at the target, that stay in frame on every screen. */
  size: Point;
  /** The part of the stage that `size` is fitted into; the rest is free for graphs. */
  area: Area;
  zoom: number;
  /** Degrees around the y axis. 0 looks from +z. */
  azimuth: number;
  /** Degrees above the horizon. */
  elevation: number;
  /** The angle that `size` spans, in degrees. A small one gives a flat diagram. */
  fov: number;
};

export const defaultView: View = {
  target: [0, 0.5, 0],
  size: [1.2, 1.2],
  area: [0, 0, 1, 1],
  zoom: 1,
  azimuth: 0,
  elevation: 10,
  fov: 26,
};

const viewParams: Params = {
  target: { label: '', value: defaultView.target },
  size: { label: '', value: defaultView.size },
  area: { label: '', value: defaultView.area },
  zoom: { label: '', value: 1, min: 1e-3, max: 1e4 },
  azimuth: { label: '', value: 0, min: -Infinity, max: Infinity },
  elevation: { label: '', value: 0, min: -90, max: 90 },
  fov: { label: '', value: 1, min: 0.01, max: 179 },
};

/** The entries of `candidates` that a camera can take. For a view from a link or a saved fork. */
export const acceptedView = (candidates: object): Partial<View> =>
  acceptedValues(viewParams, candidates);

/** Looks straight at the x-y plane, with next to no perspective. */
export const flatView = { azimuth: 0, elevation: 0, fov: 2 } as const;

/** Places the camera so that the view fits a stage of `width` by `height` pixels. */
export function aimCamera(
  camera: PerspectiveCamera,
  view: View,
  width: number,
  height: number,
): void {
  const [left, top, across, down] = view.area;
  const [sizeX, sizeY] = view.size.map((size) => size / view.zoom);
  const pixelsPerUnit = Math.min((across * width) / sizeX, (down * height) / sizeY);
  const span = Math.max(sizeX, sizeY);
  const distance = span / 2 / Math.tan(MathUtils.degToRad(view.fov / 2));

  const target = new Vector3().fromArray(view.target);
  const polarAngle = MathUtils.degToRad(90 - MathUtils.clamp(view.elevation, -89.9, 89.9));
  camera.position
    .setFromSphericalCoords(distance, polarAngle, MathUtils.degToRad(view.azimuth))
    .add(target);
  camera.lookAt(target);

  const depth = 6 * Math.max(span, ...view.size);
  camera.near = Math.max(distance / 50, distance - depth);
  camera.far = distance + depth;
  camera.fov = MathUtils.radToDeg(2 * Math.atan(height / pixelsPerUnit / 2 / distance));
  const shiftX = (0.5 - left - across / 2) * width;
  const shiftY = (0.5 - top - down / 2) * height;
  camera.setViewOffset(width, height, shiftX, shiftY, width, height);
}
