import { type IUniform, Matrix4, type Object3D, Vector2, Vector3 } from 'three';
import { gustAge, stillAir, SWAY_LOOP, type WindState } from '../botany/wind';

/** A wind to hand to any number of plants. Set its `strength` and `time` each frame. */
export function createWind(settings: Partial<WindState> = {}): WindState {
  return { ...stillAir, ...settings };
}

const toMesh = new Matrix4();
const downwind = new Vector3();

/**
 * The uniforms of shaders/wind.glsl. three reads them as it draws, so they are never stale.
 * Large times and distances are reduced here, in double precision, before the GPU sees them.
 */
export function windUniforms(wind: WindState, mesh: () => Object3D): Record<string, IUniform> {
  const heading = new Vector2();
  const shape = new Vector3();

  /** One world unit downwind, in the mesh's own space. */
  const stepDownwind = (): Vector3 => {
    toMesh.copy(mesh().matrixWorld).setPosition(0, 0, 0).invert();
    return downwind.set(Math.cos(wind.direction), 0, Math.sin(wind.direction)).applyMatrix4(toMesh);
  };

  return {
    windStrength: liveUniform(() => wind.strength),
    windHeading: liveUniform(() => {
      const { x, z } = stepDownwind();
      return heading.set(x, z).normalize();
    }),
    swayClock: liveUniform(() => (wind.time / SWAY_LOOP) % 1),
    gustClock: liveUniform(() => {
      const { elements } = mesh().matrixWorld;
      return gustAge(wind, elements[12], elements[14]);
    }),
    gustSpeed: liveUniform(() => wind.speed * stepDownwind().length()),
    gustPeriod: liveUniform(() => wind.period),
    gustShape: liveUniform(() => shape.set(wind.rise, wind.hold, wind.settle)),
  };
}

/** A uniform whose value is asked for at every draw. */
export function liveUniform<T>(read: () => T): IUniform<T> {
  return {
    get value() {
      return read();
    },
  };
}
