import { MathUtils } from 'three';
import type { Stage } from '../../../src/stage';

/**
 * A round window for a close-up, with paper all round it, in the middle of `area`. The function
 * that comes back draws it: at 0 it is wider than the stage, and at 1 it just fits.
 */
export function loupe(
  stage: Stage,
  area: readonly number[] = [0, 0, 1, 1],
): (closed: number) => void {
  const pen = stage.panel({ area: [0, 0, 1, 1], x: [0, 1], y: [1, 0] });
  const [left, top, across, down] = area;

  return (closed) => {
    if (closed <= 0) return;
    const { width, height } = stage;
    const fitting = 0.49 * Math.min(across * width, down * height);
    const radius = MathUtils.lerp(0.6 * Math.hypot(width, height), fitting, closed);
    const circle = (pixels: number): number[][] =>
      Array.from({ length: 97 }, (_, step) => [
        left + across / 2 + (pixels / width) * Math.cos((Math.PI * step) / 48),
        top + down / 2 + (pixels / height) * Math.sin((Math.PI * step) / 48),
      ]);
    pen.fill([...circle(radius), ...circle(width + height)], { colour: 'paper' });
    pen.line(circle(radius), { colour: 'faint', width: 1, opacity: 0.6 * closed ** 4 });
  };
}
