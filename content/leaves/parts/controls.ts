import { MathUtils, type Vector2, type Vector3 } from 'three';
import {
  controlPoints,
  curveAt,
  type LeafControls,
  leafCubic,
} from '../../../src/plants/leaf/curve.ts';
import type { Pen } from '../../../src/stage';
import { roles } from '../roles.ts';

type ControlParam = {
  label: string;
  min: number;
  max: number;
  value: number;
  unit?: string;
  control: boolean;
};

/** The four controls as a figure's params, with sliders or without. */
export function controlParams(
  [baseAngle, baseLength, tipAngle, tipLength]: number[],
  control = false,
): Record<keyof LeafControls, ControlParam> {
  const angle = { min: 0, max: 180, unit: '°', control };
  const length = { min: 0, max: 2, control };
  return {
    baseAngle: { label: 'Base angle', value: baseAngle, ...angle },
    baseLength: { label: 'Base length', value: baseLength, ...length },
    tipAngle: { label: 'Tip angle', value: tipAngle, ...angle },
    tipLength: { label: 'Tip length', value: tipLength, ...length },
  };
}

/** Points on half the outline, for t from 0 to `end`. */
export function halfCurve(controls: LeafControls, end = 1): Vector2[] {
  const cubic = leafCubic(controls);
  return Array.from({ length: 121 }, (_, index) => curveAt(cubic, (end * index) / 120));
}

/** The two inner control points as handles, each on an arm from its end of the midrib. */
export function drawHandles(pen: Pen, controls: LeafControls): void {
  const [p0, p1, p2, p3] = controlPoints(controls);
  const angle = (x: number, y: number): number => MathUtils.radToDeg(Math.atan2(Math.max(y, 0), x));

  pen.line([p0, p1], { colour: roles.base });
  pen.line([p3, p2], { colour: roles.tip });
  pen.handle(p1, {
    label: 'Base handle',
    colour: roles.base,
    drag: ({ x, y }: Vector3) => ({ baseAngle: angle(x, y), baseLength: Math.hypot(x, y) }),
  });
  pen.handle(p2, {
    label: 'Tip handle',
    colour: roles.tip,
    drag: ({ x, y }: Vector3) => ({ tipAngle: angle(1 - x, y), tipLength: Math.hypot(1 - x, y) }),
  });
}
