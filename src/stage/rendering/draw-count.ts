import { type Object3D, Scene, type WebGLRenderer } from 'three';

export interface DrawCount {
  calls: number;
  triangles: number;
}

/** Counts what the renderer really draws for some objects. Shadow passes are left out. */
export class DrawCounter implements DrawCount {
  calls = 0;
  triangles = 0;
  private readonly roots: Object3D[];
  private readonly watched = new WeakSet<Object3D>();

  constructor(roots: Object3D[]) {
    this.roots = roots;
  }

  /** Starts from zero, and takes in any objects that were added since the last frame. */
  begin(): void {
    this.calls = this.triangles = 0;
    for (const root of this.roots) root.traverse((object) => this.watch(object));
  }

  private watch(object: Object3D): void {
    // A scene's callbacks span the whole frame, across the moment when three resets its counts.
    if (this.watched.has(object) || object instanceof Scene) return;
    this.watched.add(object);
    const { onBeforeRender, onAfterRender } = object;
    const tally = ({ info }: WebGLRenderer, sign: number): void => {
      this.calls += sign * info.render.calls;
      this.triangles += sign * info.render.triangles;
    };
    object.onBeforeRender = (...args) => {
      onBeforeRender.apply(object, args);
      tally(args[0], -1);
    };
    object.onAfterRender = (...args) => {
      tally(args[0], 1);
      onAfterRender.apply(object, args);
    };
  }
}
