// What every benchmark that draws has in common. This file runs in the browser.
import { type Camera, type Scene, WebGLRenderer } from 'three';
import { type BenchResult, median } from '../measure.ts';

export interface Side {
  name: string;
  scene: Scene;
  camera: Camera;
}

/** One canvas, on which the sides of a comparison take turns. */
export class Harness {
  readonly renderer = new WebGLRenderer({ antialias: true });
  private readonly gl = this.renderer.getContext() as WebGL2RenderingContext;
  private bytesSent = 0;

  constructor(width = 800, height = 500) {
    this.renderer.setSize(width, height);
    const { gl } = this;
    const [bufferData, bufferSubData] = [gl.bufferData.bind(gl), gl.bufferSubData.bind(gl)];
    Object.assign(gl, {
      bufferData: (target: number, data: Float32Array, usage: number) => {
        this.bytesSent += data.byteLength;
        bufferData(target, data, usage);
      },
      bufferSubData: (target: number, at: number, data: Float32Array, from = 0, count = 0) => {
        this.bytesSent += (count || data.length - from) * data.BYTES_PER_ELEMENT;
        bufferSubData(target, at, data, from, count);
      },
    });
    const info = gl.getExtension('WEBGL_debug_renderer_info');
    this.note(`Renderer: ${gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER)}`);
  }

  /** Draws a frame and waits for it. Returns the bytes that it sent to the GPU's buffers. */
  draw({ scene, camera }: Side): number {
    this.bytesSent = 0;
    this.renderer.render(scene, camera);
    // Reading a pixel is the one sure way to wait: browsers do not honour finish().
    this.gl.readPixels(0, 0, 1, 1, this.gl.RGBA, this.gl.UNSIGNED_BYTE, new Uint8Array(4));
    return this.bytesSent;
  }

  /** Each side's median milliseconds a frame. `pose` is called before each round of turns. */
  async time(sides: Side[], rounds: number, pose: (round: number) => void): Promise<number[]> {
    const times = sides.map((): number[] => []);
    for (let round = -1; round < rounds; round++) {
      pose(round);
      for (const [index, side] of sides.entries()) {
        await new Promise((resume) => setTimeout(resume));
        const start = performance.now();
        this.draw(side);
        if (round >= 0) times[index].push(performance.now() - start);
      }
    }
    return times.map(median);
  }

  /** Red, green, blue and alpha of one frame, from the bottom row up. */
  pixels(side: Side): Uint8Array {
    const { width, height } = this.renderer.domElement;
    const pixels = new Uint8Array(4 * width * height);
    this.draw(side);
    this.gl.readPixels(0, 0, width, height, this.gl.RGBA, this.gl.UNSIGNED_BYTE, pixels);
    return pixels;
  }

  /** Puts a side's picture and counts on the page, so that the comparison can be judged by eye. */
  show(side: Side): Uint8Array {
    const pixels = this.pixels(side);
    const { calls, triangles } = this.renderer.info.render;
    const src = this.renderer.domElement.toDataURL();
    this.note(`${side.name}: ${calls} draw calls, ${triangles} triangles`);
    document.body.append(Object.assign(new Image(), { src, alt: side.name }));
    return pixels;
  }

  note(textContent: string): void {
    document.body.append(Object.assign(document.createElement('p'), { textContent }));
  }
}

/** A line of results in which less is better. */
export function cost(name: string, ours: number, baseline: number, unit: string): BenchResult {
  return { name, ours, baseline, unit, ratio: baseline / ours };
}
