import { MathUtils, Vector2 } from 'three';
import { Leaf } from '../../../src/plants/leaf/leaf.mesh.ts';
import { leafSpecies } from '../../../src/plants/leaf/species.ts';
import { defineFigure, flatView, memo, sentences } from '../../../src/stage';
import { leafDrawing } from '../parts/drawing.ts';
import { roles } from '../roles.ts';

/** The place that is `reach` from the top of the stalk, and `angle` from the middle midrib. */
const toward = (angle: number, reach: number): Vector2 =>
  new Vector2(-Math.sin(angle), Math.cos(angle)).multiplyScalar(reach);

export default defineFigure({
  title: 'One blade, fanned into five',
  params: {
    fanAngle: { label: 'Angle α', min: 0, max: 70, value: 58, unit: '°' },
    fanShrink: { label: 'Shrink', min: 0, max: 0.8, value: 0.64 },
    baseLength: { label: 'Width', min: 0.2, max: 1, value: 0.7 },
    pixel: { label: 'Pixel', value: [-0.48, 0.16] },
    wedges: { label: 'Wedges', min: 0, max: 1, value: 1, control: 'switch' },
  },
  view: { ...flatView, target: [0, 0.2, 0], size: [2.1, 1.9] },
  orbit: false,
  tabs: ['shaders/leaf/outline.glsl'],
  describe: ({ fanAngle, fanShrink }) =>
    sentences(
      `Five blades spread from one stalk, ${Math.round(fanAngle)} degrees apart.`,
      fanShrink > 0.1 && 'The outer ones are smaller.',
    ),

  create(stage) {
    const { pen } = stage;
    const species = { ...leafSpecies.ivy, colour: '#3d7434', stalk: 0.35 };
    const leaf = stage.add(new Leaf(species, { curvature: 0, grid: [2, 2] }));
    stage.offerModel(leaf);
    stage.offerDrawing(() => [leafDrawing(leaf.blade.species)]);
    leaf.receiveShadow = leaf.castShadow = false;
    // Upright, with the top of the stalk at the origin and a blade 1 long.
    leaf.rotation.z = Math.PI / 2;
    leaf.scale.setScalar(1 / (1 - species.stalk));
    leaf.position.y = -species.stalk * leaf.scale.x;
    const reshape = memo((changes: object) => leaf.setSpecies({ ...species, ...changes }));

    return ({ wedges, pixel, ...fan }) => {
      reshape(fan);
      const apart = MathUtils.degToRad(fan.fanAngle);
      const opacity = wedges * MathUtils.smoothstep(fan.fanAngle, 5, 20);
      const lineStyle = { colour: roles.base, opacity };
      for (const border of [-1.5, -0.5, 0.5, 1.5]) {
        const ray = [[0, 0], toward(border * apart, 0.85)];
        pen.line(ray, { ...lineStyle, colour: '#d9a866', width: 1.5, dashed: true });
      }
      for (const blade of [-2, -1, 0, 1, 2]) {
        const size = 1 - fan.fanShrink * Math.sin((blade * apart) / 2) ** 2;
        const name = `*k* = ${String(blade).replace('-', '−')}`;
        const tip = toward(blade * apart, size);
        pen.label(name, tip, { ...lineStyle, side: tip.y > 0 ? 'above' : 'below', gap: 14 });
      }
      if (opacity === 0) return;

      const [theta, reach] = [Math.atan2(-pixel[0], pixel[1]), Math.hypot(pixel[0], pixel[1])];
      const back = apart * MathUtils.clamp(Math.round(theta / apart), -2, 2);
      const arc = (from: number, to: number, radius: number): Vector2[] =>
        Array.from({ length: 31 }, (_, i) => toward(MathUtils.lerp(from, to, i / 30), radius));
      const white = { colour: 'white', opacity, size: 22, halo: false };
      pen.segment([0, 0], pixel, { ...white, width: 1.5 });
      pen.line(arc(0, theta, 0.16), white);
      pen.label('*θ*', toward(0.6 * theta, 0.24), white);
      pen.line(arc(theta, theta - back, reach), { ...white, width: 3 });
      pen.dot(toward(theta - back, reach), { ...white, radius: 7 });
      if (back !== 0) pen.label('*kα*', toward(theta - 0.25 * back, reach - 0.09), white);
      pen.dot(pixel, { ...white, radius: 11 });
      pen.handle(pixel, {
        label: 'Pixel',
        colour: roles.probe,
        drag: ({ x, y }) => ({ pixel: new Vector2(x, y).clampLength(0.2, 0.9).toArray() }),
      });
    };
  },
});
