import { MathUtils, type Vector2 } from 'three';
import { type Hue, resolveColour } from '../palette.ts';
import type { Values } from '../params.ts';

export type Layer = 'behind' | 'front' | 'top';

export interface Style {
  /** A name from the palette, which follows the theme, or any CSS colour. */
  colour?: Hue | (string & {});
  width?: number;
  opacity?: number;
  dashed?: boolean;
  /** `behind` goes under the 3D picture. Labels are on `top`, and all else in `front`. */
  layer?: Layer;
}

export interface Handle {
  label: string;
  colour: string;
  pixel: Vector2;
  drag(pixel: Vector2): Values;
}

type Paint = (context: CanvasRenderingContext2D, scale: number) => void;

/** Everything the pens drew in one frame, kept until the 3D picture is ready to go under it. */
export class DisplayList {
  width = 1;
  height = 1;
  dark = false;
  handles: Handle[] = [];
  private marks: { style: Style; paint: Paint }[] = [];

  clear(): void {
    this.marks = [];
    this.handles = [];
  }

  /** Lines, dots and type shrink a little on a small stage. */
  get scale(): number {
    return MathUtils.clamp(0.5 + Math.min(this.width, 1.4 * this.height) / 1400, 0.78, 1.25);
  }

  colour(name: string): string {
    return resolveColour(name, this.dark);
  }

  mark(style: Style, paint: Paint): void {
    if ((style.opacity ?? 1) > 0) this.marks.push({ style, paint });
  }

  paint(context: CanvasRenderingContext2D, layer: Layer): void {
    for (const { style, paint } of this.marks) {
      if ((style.layer ?? 'front') !== layer) continue;
      context.save();
      context.fillStyle = context.strokeStyle = this.colour(style.colour ?? 'ink');
      context.globalAlpha = Math.min(1, style.opacity ?? 1);
      context.lineWidth = (style.width ?? 2) * this.scale;
      context.lineCap = context.lineJoin = 'round';
      if (style.dashed) context.setLineDash([2 + context.lineWidth, 3 + 2 * context.lineWidth]);
      context.beginPath();
      paint(context, this.scale);
      context.restore();
    }
  }
}
