import { Color, type IUniform, Vector2, Vector3 } from 'three';
import curve from '../../../shaders/leaf/curve.glsl?raw';
import outline from '../../../shaders/leaf/outline.glsl?raw';
import { leafCubic } from '../../../src/plants/leaf/curve.ts';
import { createLeafSpecies } from '../../../src/plants/leaf/options.ts';
import { edgePoint, outlineUniformValues } from '../../../src/plants/leaf/outline.ts';
import { defineFigure, flatView, sentences } from '../../../src/stage';
import { halfCurve } from '../parts/controls.ts';
import magnifier from '../parts/magnifier.frag.glsl?raw';
import { shaderQuad } from '../parts/shader-quad.ts';
import { roles } from '../roles.ts';

const controls = { baseAngle: 66, baseLength: 0.5, tipAngle: 42, tipLength: 0.55 };
const lens = new Vector3(0.66, 0.72, 0.33);
const MAGNIFICATION = 9;
const lowerEdge = halfCurve(controls).map(({ x, y }) => new Vector2(x, -y));
const samples = { '*d* > 0': new Vector2(0.49, -0.05), '*d* < 0': new Vector2(0.9, -0.28) };

const circle = (centre: Vector3, radius: number): Vector2[] =>
  Array.from({ length: 91 }, (_, i) => {
    const angle = (Math.PI * i) / 45;
    return new Vector2(centre.x + radius * Math.cos(angle), centre.y + radius * Math.sin(angle));
  });

export default defineFigure({
  title: 'The edge under a magnifier',
  params: {
    soften: { label: 'Antialias', min: 0, max: 1, value: 1, control: 'switch' },
    contours: { label: 'Distance', min: 0, max: 1, value: 0, control: 'switch' },
    teeth: { label: 'Teeth n', min: 2, max: 40, value: 22 },
    toothDepth: { label: 'Notch h', min: 0, max: 0.13, value: 0 },
    toothLean: { label: 'Lean', min: -1.5, max: 1.5, value: 0 },
    toothRound: { label: 'Power p', min: 0.6, max: 6, value: 1.2 },
    spot: { label: 'Magnified spot', value: [0.26, 0.27] },
  },
  view: { ...flatView, target: [0.5, 0.31, 0], size: [1.3, 1.54] },
  orbit: false,
  tabs: ['shaders/leaf/outline.glsl', 'content/leaves/parts/magnifier.frag.glsl'],
  describe: ({ soften, contours, teeth, toothDepth, toothLean }) =>
    sentences(
      toothDepth > 0
        ? `A leaf has ${Math.round(teeth)} ${toothLean > 0.3 ? 'leaning' : 'upright'} teeth a side.`
        : 'A leaf has a plain edge.',
      `Magnified, the edge is ${soften > 0.5 ? 'a ramp of partly filled' : 'a staircase of whole'} pixels.`,
      contours > 0.5 && 'Rings join points of equal signed distance.',
    ),

  create(stage) {
    const { pen } = stage;
    const focus = new Vector3();
    const uniforms: Record<string, IUniform> = {
      lens: { value: lens },
      focus: { value: focus },
      pixel: { value: 0.0056 },
      soften: { value: 0 },
      contours: { value: 0 },
      leafTint: { value: new Color() },
      distanceTint: { value: new Color() },
      paperTint: { value: new Color() },
    };
    stage.add(shaderQuad([curve, outline, magnifier], uniforms));
    // The shader mixes colours as they are shown, just as the page does.
    const shown = (name: string): Color => new Color(stage.colour(name)).convertLinearToSRGB();

    return ({ soften, contours, spot, ...teeth }) => {
      const species = createLeafSpecies({ ...controls, ...teeth });
      for (const [name, value] of Object.entries(outlineUniformValues(species))) {
        (uniforms[name] ??= { value }).value = value;
      }
      focus.set(spot[0], spot[1], MAGNIFICATION);
      uniforms.soften.value = soften;
      uniforms.contours.value = contours;
      uniforms.leafTint.value = shown(roles.curve);
      uniforms.distanceTint.value = shown(roles.distance);
      uniforms.paperTint.value = shown('paper');

      // The true edge, enlarged with the pixels. Only its pieces within the lens are drawn.
      const cubic = leafCubic(controls);
      const enlarged = Array.from({ length: 901 }, (_, i) => {
        const { x, y } = edgePoint(species, cubic, i / 900);
        const seen = new Vector2(x - spot[0], (spot[1] < 0 ? -y : y) - spot[1]);
        return seen.multiplyScalar(MAGNIFICATION).add(lens);
      });
      const inLens = (point: Vector2): boolean => point.distanceTo(lens) < lens.z;
      enlarged.slice(1).forEach((to, i) => {
        if (inLens(to) && inLens(enlarged[i])) pen.line([enlarged[i], to], { colour: 'orange' });
      });

      const toLens = lens.clone().sub(focus).setZ(0).normalize();
      const from = focus
        .clone()
        .setZ(0)
        .addScaledVector(toLens, lens.z / MAGNIFICATION);
      pen.line([from, lens.clone().setZ(0).addScaledVector(toLens, -lens.z)], { width: 1 });
      pen.line(circle(lens, lens.z), { width: 3 });
      pen.line(circle(focus, lens.z / MAGNIFICATION), { width: 1.5 });
      for (const [name, pixel] of Object.entries(samples)) {
        const away = (point: Vector2): number => point.distanceTo(pixel);
        const nearest = lowerEdge.reduce((best, at) => (away(at) < away(best) ? at : best));
        const inside = pixel.y > nearest.y;
        const note = { colour: inside ? 'paper' : roles.distance, opacity: contours, width: 3 };
        pen.measure(pixel, nearest, note);
        pen.label(name, pixel, {
          ...note,
          size: 20,
          halo: false,
          side: inside ? [-1, -1] : 'right',
        });
      }
      pen.handle(spot, {
        label: 'Magnified spot',
        colour: roles.probe,
        drag: (to) => ({
          spot: new Vector2(to.x, to.y)
            .clamp(new Vector2(0, -0.35), new Vector2(1, 0.35))
            .toArray(),
        }),
      });
    };
  },
});
