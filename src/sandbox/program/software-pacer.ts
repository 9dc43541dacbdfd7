import type { WebGLRenderer } from 'three';
import { type Detail, type FrameKind, Quality } from '../../stage/rendering/quality.ts';

/** Keeps a software renderer from taking the whole processor, by drawing fewer pixels and frames. */
export class SoftwarePacer {
  private readonly renderer: WebGLRenderer;
  private readonly quality: Quality;
  private resolution = 1;
  private compiled = false;

  constructor(renderer: WebGLRenderer, detail: Detail | undefined) {
    this.renderer = renderer;
    this.quality = new Quality(true, detail);
  }

  runFrame(callbacks: () => void, kind: FrameKind): void {
    const { renderer, quality } = this;
    // Without a size in CSS, a canvas of fewer pixels would be a smaller one.
    const resolution = renderer.domElement.style.width ? quality.resolution(kind) : 1;
    if (resolution !== this.resolution) {
      renderer.setPixelRatio((renderer.getPixelRatio() / this.resolution) * resolution);
      this.resolution = resolution;
    }
    const start = performance.now();
    callbacks();
    // Reading a pixel waits for the drawing, so that frames cannot queue up and the loop can rest.
    const gl = renderer.getContext();
    if (!renderer.getRenderTarget()) {
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    }
    if (this.compiled) quality.record(performance.now() - start, resolution);
    this.compiled = true;
  }
}
