import { MathUtils } from 'three';
import type { Stage } from '../../../src/stage';

/** Calls `act` on a click or tap that was no drag, and on Enter or Space while the picture has focus. */
export function onPress({ element, signal }: Stage, act: () => void): void {
  const onPicture = (event: Event): boolean => event.target instanceof HTMLCanvasElement;
  let down = { clientX: 0, clientY: 0 };
  const click = (event: MouseEvent): void => {
    const travel = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY);
    if (onPicture(event) && travel < 8) act();
  };
  const key = (event: KeyboardEvent): void => {
    if (!onPicture(event) || !['Enter', ' '].includes(event.key)) return;
    event.preventDefault();
    if (!event.repeat) act();
  };
  element.addEventListener('pointerdown', (event) => (down = event), { signal });
  element.addEventListener('click', click, { signal });
  element.addEventListener('keydown', key, { signal });
}

/** Tells `point` where a hovering pointer is, from −1 to 1 across the stage and down it. */
export function onHover({ element, signal }: Stage, point: (x: number, y: number) => void): void {
  const move = ({ buttons, clientX, clientY }: PointerEvent): void => {
    if (buttons) return;
    const { left, top, width, height } = element.getBoundingClientRect();
    point((2 * (clientX - left)) / width - 1, (2 * (clientY - top)) / height - 1);
  };
  element.addEventListener('pointermove', move, { signal });
}

/**
 * Returns a function that eases one param from one value to another. The figure sees only
 * the param, and so stays a pure function of it. Under reduced motion the param jumps.
 */
export function paramTween(
  stage: Stage,
  name: string,
  seconds: number,
): (from: number, to: number) => void {
  let frame = 0;
  stage.signal.addEventListener('abort', () => cancelAnimationFrame(frame));
  return (from, to) => {
    cancelAnimationFrame(frame);
    const began = performance.now();
    const jump = matchMedia('(prefers-reduced-motion: reduce)').matches;
    const step = (): void => {
      const done = jump ? 1 : Math.min((performance.now() - began + 16) / 1000 / seconds, 1);
      stage.set({ [name]: MathUtils.lerp(from, to, done * (2 - done)) });
      if (done < 1) frame = requestAnimationFrame(step);
    };
    step();
  };
}
