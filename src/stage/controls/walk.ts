import { MathUtils, Vector2 } from 'three';
import type { Point } from '../params.ts';
import type { Stage } from '../stage.ts';
import { addJoystick } from './joystick.ts';

/** Spread these into a figure's params. Angles are in degrees; a heading of 0 looks along −z. */
export const walkParams = {
  place: { label: 'Place', value: [0, 0] as Point, control: false },
  heading: { label: 'Heading', min: -180, max: 180, value: 0, control: false },
  pitch: { label: 'Pitch', min: -70, max: 50, value: -10, control: false },
};

export interface Walker {
  place: Point;
  heading: number;
  pitch: number;
}

export interface WalkOptions {
  eyeHeight?: number;
  /** Units a second. */
  speed?: number;
  /** How far the camera sees. */
  far?: number;
  /** Whether the reader is walking at present, in a figure that has other cameras too. */
  enabled?: () => boolean;
}

/** Steps to the right, steps forward, and turns to the left. */
const keys: Record<string, readonly [number, number, number] | undefined> = {
  KeyW: [0, 1, 0],
  KeyS: [0, -1, 0],
  KeyA: [-1, 0, 0],
  KeyD: [1, 0, 0],
  ArrowUp: [0, 1, 0],
  ArrowDown: [0, -1, 0],
  ArrowLeft: [0, 0, 1],
  ArrowRight: [0, 0, -1],
};

const DEGREES_PER_PIXEL = 0.18;
const DEGREES_PER_SECOND = 80;
/** A tap too short to span a frame still moves this long, and a stall no longer than this. */
const [MIN_STEP_SECONDS, MAX_STEP_SECONDS] = [1 / 60, 0.5];

/**
 * Lets keys, a drag and a joystick set `walkParams`, in a figure with `orbit: false`.
 * Returns the function that puts the camera where the params say: call it in every pose.
 */
export function walkOn(stage: Stage, options: WalkOptions = {}): (walker: Walker) => void {
  const { eyeHeight = 1.6, speed = 2.2, far = 100, enabled = () => true } = options;
  const { element, camera, signal } = stage;
  const canvas = element.querySelector('canvas') ?? element;
  const held = new Set<string>();
  let walker: Walker = { place: [0, 0], heading: 0, pitch: 0 };
  let request = 0;

  const change = (step: Vector2, left: number, up: number): void => {
    if (!enabled()) return;
    const heading = MathUtils.euclideanModulo(walker.heading + left + 180, 360) - 180;
    const pitch = MathUtils.clamp(walker.pitch + up, walkParams.pitch.min, walkParams.pitch.max);
    step.rotateAround(new Vector2(), MathUtils.degToRad(heading));
    walker = { place: [walker.place[0] + step.x, walker.place[1] - step.y], heading, pitch };
    stage.set({ ...walker });
  };

  const advance = (seconds: number): void => {
    const step = joystick.axes.clone();
    let turn = 0;
    for (const [right, forward, left] of [...held].map((code) => keys[code] ?? [0, 0, 0])) {
      step.add({ x: right, y: forward });
      turn += left * DEGREES_PER_SECOND * seconds;
    }
    change(step.clampLength(0, 1).multiplyScalar(speed * seconds), turn, 0);
  };

  const keepWalking = (since: number): void => {
    request = requestAnimationFrame(() => {
      request = 0;
      if (signal.aborted || (held.size === 0 && joystick.axes.length() === 0)) return;
      const now = performance.now();
      advance(Math.min((now - since) / 1000, MAX_STEP_SECONDS));
      keepWalking(now);
    });
  };

  const startWalking = (): void => {
    advance(MIN_STEP_SECONDS);
    if (!request) keepWalking(performance.now());
  };
  const joystick = addJoystick(element, startWalking);

  const on = <K extends keyof HTMLElementEventMap>(
    type: K,
    listener: (event: HTMLElementEventMap[K]) => void,
  ): void => canvas.addEventListener(type, listener as EventListener, { signal });

  canvas.tabIndex = 0;
  canvas.classList.add('orbits');
  on('keydown', (event) => {
    if (event.code === 'Escape') canvas.blur();
    // With a modifier it is the browser's shortcut, and macOS would send no keyup after it.
    if (event.ctrlKey || event.metaKey || event.altKey) return held.clear();
    if (!keys[event.code] || !enabled()) return;
    event.preventDefault();
    if (held.has(event.code)) return;
    held.add(event.code);
    startWalking();
  });
  on('keyup', (event) => held.delete(event.code));
  on('blur', () => held.clear());

  let last = { clientX: 0, clientY: 0 };
  on('pointerdown', (event) => {
    if (event.button === 0) canvas.setPointerCapture(event.pointerId);
    last = event;
  });
  on('pointermove', (event) => {
    if (!canvas.hasPointerCapture(event.pointerId)) return;
    // A finger moving up or down is scrolling the page.
    const down = event.pointerType === 'touch' ? 0 : event.clientY - last.clientY;
    const right = event.clientX - last.clientX;
    change(new Vector2(), right * DEGREES_PER_PIXEL, down * DEGREES_PER_PIXEL);
    last = event;
  });

  return ({ place, heading, pitch }) => {
    walker = { place, heading, pitch };
    joystick.element.hidden = !enabled();
    if (!enabled()) return;
    camera.position.set(place[0], eyeHeight, place[1]);
    camera.rotation.set(MathUtils.degToRad(pitch), MathUtils.degToRad(heading), 0, 'YXZ');
    Object.assign(camera, { fov: 50, near: 0.05, far }).clearViewOffset();
    camera.updateMatrixWorld();
  };
}
