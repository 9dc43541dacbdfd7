import { type Camera, type Scene, WebGLRenderer } from 'three';
import { isSoftwareRenderer } from './quality.ts';

/** A shader did not compile or link. The message is the driver's log. */
export class ShaderError extends Error {
  override name = 'ShaderError';
}

/** The browser gave no WebGL 2 context. */
export class NoWebGLError extends Error {
  override name = 'NoWebGLError';
}

/** How long the browser gets to restore a lost context before we ask for a new one. */
const RESTORE_TIMEOUT_MS = 1500;

/**
 * The page's one WebGL context. Figures take turns at it, and copy the picture out.
 * Events: `lost` and `restored`.
 */
export class SharedRenderer extends EventTarget {
  three = this.createRenderer();
  readonly software: boolean;

  constructor() {
    super();
    this.software = isSoftwareRenderer(this.three.getContext());
  }

  get lost(): boolean {
    return this.three.getContext().isContextLost();
  }

  /** Compiles ahead of the first frame, off the main thread where the driver can. */
  async prepare(scene: Scene, camera: Camera): Promise<void> {
    const parallel = this.three.extensions.has('KHR_parallel_shader_compile');
    if (parallel) await this.three.compileAsync(scene, camera);
    else this.three.compile(scene, camera);
  }

  /** Renders at `resolution` times the size of the target's canvas, and copies it there. */
  paint(scene: Scene, camera: Camera, target: CanvasRenderingContext2D, resolution: number): void {
    const source = this.three.domElement;
    const width = Math.ceil(target.canvas.width * resolution);
    const height = Math.ceil(target.canvas.height * resolution);

    // A slightly larger buffer is kept, so that two figures in view do not resize it in turn.
    const tooSmall = source.width < width || source.height < height;
    const wasteful = source.width * source.height > 1.9 * width * height;
    if (tooSmall || wasteful) this.three.setSize(width, height, false);
    this.three.setViewport(0, 0, width, height);
    this.three.render(scene, camera);

    target.save();
    target.resetTransform();
    const { width: fullWidth, height: fullHeight } = target.canvas;
    target.drawImage(source, 0, source.height - height, width, height, 0, 0, fullWidth, fullHeight);
    target.restore();
  }

  private createRenderer(): WebGLRenderer {
    const canvas = document.createElement('canvas');
    const context = canvas.getContext('webgl2', { antialias: true, alpha: true });
    if (!context) throw new NoWebGLError('This figure needs WebGL 2.');
    const three = new WebGLRenderer({ canvas, context });
    three.shadowMap.enabled = true;
    three.debug.onShaderError = (gl, program, vertex, fragment) => {
      const logs = [gl.getShaderInfoLog(vertex), gl.getShaderInfoLog(fragment)];
      throw new ShaderError(logs.join('').trim() || (gl.getProgramInfoLog(program) ?? ''));
    };
    three.domElement.addEventListener('webglcontextlost', () => {
      if (three !== this.three) return;
      this.dispatchEvent(new Event('lost'));
      setTimeout(() => this.recreateIfLost(RESTORE_TIMEOUT_MS), RESTORE_TIMEOUT_MS);
    });
    three.domElement.addEventListener('webglcontextrestored', () => {
      if (three === this.three) this.dispatchEvent(new Event('restored'));
      else three.forceContextLoss();
    });
    return three;
  }

  private recreateIfLost(waited: number): void {
    if (!this.lost) return;
    try {
      const old = this.three;
      this.three = this.createRenderer();
      old.dispose();
      this.dispatchEvent(new Event('restored'));
    } catch {
      setTimeout(() => this.recreateIfLost(2 * waited), 2 * waited);
    }
  }
}

let shared: SharedRenderer | undefined;

/** Throws a `NoWebGLError` where there is no WebGL 2. */
export function sharedRenderer(): SharedRenderer {
  return (shared ??= new SharedRenderer());
}
