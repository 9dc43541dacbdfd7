export const details = ['low', 'medium', 'high'] as const;
export type Detail = (typeof details)[number];

/** Why a frame is being drawn: the reader is acting, only the clock moves, or nothing does. */
export type FrameKind = 'interactive' | 'animation' | 'still';

const SLOW_MS = 36;
const FAST_MS = 20;
/** A software renderer is never smooth, so while nobody acts it may as well be sharp. */
const SOFTWARE_ANIMATION_MS = 180;

/** The level that `?quality=` asks for, if it names one. */
export function requestedDetail(search: string): Detail | undefined {
  const asked = new URLSearchParams(search).get('quality');
  return details.find((detail) => detail === asked);
}

/** Trades detail, then resolution, for frame rate. */
export class Quality {
  private readonly fixed: boolean;
  private readonly software: boolean;
  private level: number;
  private maxLevel: number;
  /** Milliseconds that a frame takes at full resolution, smoothed. */
  private frameTime = 0;
  /** Fast frames in a row, or slow ones in a row as a negative number. */
  private streak = 0;

  constructor(software: boolean, fixed?: Detail) {
    this.fixed = fixed !== undefined;
    this.software = software;
    this.level = details.indexOf(fixed ?? (software ? 'low' : 'medium'));
    this.maxLevel = software ? 0 : details.length - 1;
  }

  get detail(): Detail {
    return details[this.level];
  }

  /** The share of the full width and height to render. */
  resolution(kind: FrameKind): number {
    if (this.fixed || kind === 'still' || this.level > 0) return 1;
    const budget = this.software && kind === 'animation' ? SOFTWARE_ANIMATION_MS : SLOW_MS;
    const scale = Math.sqrt(budget / this.frameTime);
    return scale >= 1 ? 1 : scale >= 0.7 ? 0.7 : 0.5;
  }

  record(milliseconds: number, resolution: number): void {
    if (this.fixed) return;
    // Only part of a frame's time falls with its pixels, so this divides by less than their share.
    this.frameTime += 0.3 * (milliseconds / resolution - this.frameTime);

    if (milliseconds > SLOW_MS) this.streak = Math.min(this.streak, 0) - 1;
    else this.streak = milliseconds < FAST_MS ? Math.max(this.streak, 0) + 1 : 0;

    if (this.streak <= -6 && this.level > 0) {
      // A level that proved too slow is not tried again, or the picture would keep changing.
      this.maxLevel = --this.level;
      this.streak = this.frameTime = 0;
    } else if (this.streak >= 20 && this.level < this.maxLevel) {
      this.level++;
      this.streak = 0;
    }
  }
}

export function isSoftwareRenderer(gl: WebGLRenderingContext | WebGL2RenderingContext): boolean {
  const info = gl.getExtension('WEBGL_debug_renderer_info');
  const name = String(gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER));
  return /swiftshader|llvmpipe|softpipe|software|basic render/i.test(name);
}
