import { MathUtils, PerspectiveCamera, Vector3 } from 'three';
import { defineFigure, sentences } from '../../../src/stage';
import { Cattails } from '../parts/cattails.ts';
import { createPond } from '../parts/pond.ts';
import row from '../parts/row.glsl?raw';
import { roles } from '../roles.ts';

const TARGET = new Vector3(0, 0.45, 0);
const POND_RADIUS = 0.34;
/** The picture stands this far in front of the camera. */
const PICTURE_DISTANCE = 0.62;
const CAMERA_DISTANCE = 1.45;

const samples = <T>(count: number, at: (share: number) => T): T[] =>
  Array.from({ length: count + 1 }, (_, index) => at(index / count));

export default defineFigure({
  title: 'A scene, a camera and its picture',
  params: {
    elevation: { label: 'Camera height', min: 0, max: 45, step: 1, value: 14, unit: '°' },
    frustum: { label: 'Frustum', min: 0, max: 1, value: 1, control: false },
    picture: { label: 'Picture', min: 0, max: 1, value: 1, control: 'switch' },
    wind: { label: 'Wind', min: 0, max: 1.5, value: 0 },
  },
  view: { target: [0.35, 0.58, 0.4], size: [1.72, 1.7], azimuth: 2, elevation: 14 },
  describe: ({ frustum, picture, wind, elevation }) =>
    sentences(
      'One cattail in a pond, under a sun.',
      frustum > 0.5 && `A camera looks down on it at ${elevation} degrees.`,
      picture > 0.5 && 'Lines from the stalk to the camera cross a flat picture of it.',
      wind > 0.5 && 'The stalk sways, and so does its picture.',
    ),

  create(stage) {
    const { pen } = stage;
    stage.add(createPond(POND_RADIUS));
    const uniforms = { spacing: { value: 0 }, middle: { value: 0 }, variety: { value: 0 } };
    const stalk = stage.add(new Cattails({ count: 1, thickness: 2, placement: row, uniforms }));
    const eye = new PerspectiveCamera();

    return ({ elevation, frustum, picture, wind }, time) => {
      stalk.setUniforms({ wind, time });
      // The twin of stalk.vert.glsl, on the stalk's axis.
      const lean = 0.1 + wind * (0.1 + 0.08 * Math.sin(1.7 * time + 3));
      const axis = (h: number): Vector3 => new Vector3(lean * h * h, h - 0.6 * lean ** 2 * h ** 3);

      const sun = new Vector3(-0.36, 1.08, 0.1);
      pen.dot(sun, { colour: '#f0b429', radius: 17 });
      pen.label('light', sun, { colour: 'gold', side: 'below', gap: 22 });
      pen.label('mesh', axis(0.45), { colour: 'green', side: 'left', gap: 16 });

      eye.position.setFromSphericalCoords(
        CAMERA_DISTANCE,
        MathUtils.degToRad(90 - elevation),
        0.82,
      );
      eye.position.add(TARGET);
      eye.lookAt(TARGET);
      eye.updateMatrixWorld();
      const onPicture = (point: Vector3): Vector3 => {
        const local = eye.worldToLocal(point.clone());
        return eye.localToWorld(local.multiplyScalar(PICTURE_DISTANCE / -local.z));
      };
      // prettier-ignore
      const corners = [[-1, -1], [1, -1], [1, 1], [-1, 1]].map(([x, y]) =>
        eye.localToWorld(new Vector3(0.29 * x, 0.29 * y, -PICTURE_DISTANCE)),
      );

      const rays = { colour: 'faint', width: 1.2, dashed: true, opacity: picture };
      for (const h of [0, 1]) pen.segment(axis(h), onPicture(axis(h)), rays);
      pen.fill(corners, { colour: 'wash', opacity: 0.94 * picture });
      const rim = samples(40, (share) =>
        onPicture(new Vector3().setFromCylindricalCoords(POND_RADIUS, 2 * Math.PI * share, 0)),
      );
      pen.fill(rim, { colour: '#6fa3a0', opacity: picture });
      const stroke = (from: number, to: number, colour: string, width: number): void =>
        pen.line(
          samples(12, (share) => onPicture(axis(MathUtils.lerp(from, to, share)))),
          { colour, width, opacity: picture },
        );
      stroke(0, 1, '#6d9a32', 3.5);
      stroke(0.73, 0.88, '#7a4626', 11);
      for (const h of [0, 1]) pen.segment(onPicture(axis(h)), eye.position, rays);

      const blue = { colour: roles.camera, opacity: frustum };
      pen.line(corners, { ...blue, closed: true });
      for (const corner of corners) pen.segment(eye.position, corner, { ...blue, width: 1.2 });
      pen.label('camera', eye.position, { ...blue, side: 'above', gap: 22 });
      pen.label('picture', corners[2].clone().lerp(corners[3], 0.5), {
        opacity: picture,
        side: 'above',
        gap: 14,
      });
      if (frustum < 0.5) return;
      pen.handle(eye.position, {
        label: 'The camera',
        colour: roles.camera,
        drag: ({ y }) => ({
          elevation: MathUtils.radToDeg(
            Math.asin(MathUtils.clamp((y - TARGET.y) / CAMERA_DISTANCE, 0, 1)),
          ),
        }),
      });
    };
  },
});
