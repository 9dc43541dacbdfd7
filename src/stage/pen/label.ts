import { MathUtils, type Vector2 } from 'three';
import type { DisplayList, Style } from './display-list.ts';

export const TEXT_FONT = '"Source Serif 4 Variable", Georgia, serif';
export const CODE_FONT = '"Source Code Pro Variable", ui-monospace, monospace';

const sides = { centre: [0, 0], left: [-1, 0], right: [1, 0], above: [0, -1], below: [0, 1] };

export interface LabelStyle extends Style {
  /** Which side of its place the label stands on: a name, or a direction in pixels. */
  side?: keyof typeof sides | readonly [number, number];
  /** Pixels between the place and the text. */
  gap?: number;
  size?: number;
  bold?: boolean;
  /** Set as code, with every character taken literally. */
  code?: boolean;
  /** `false` leaves out the rim of paper that keeps a label legible over the picture. */
  halo?: boolean;
}

export function writeLabel(
  context: CanvasRenderingContext2D,
  text: string,
  at: Vector2,
  { side = 'centre', gap = 9, size = 17, bold, code, halo = true }: LabelStyle,
  scale: number,
  displayList: DisplayList,
): void {
  if (at.x < -1 || at.x > displayList.width + 1 || at.y < -1 || at.y > displayList.height + 1)
    return;

  const height = size * scale;
  const runs = (code ? [text] : text.split('*')).map((words, index) => {
    const face = `${index % 2 ? 'italic ' : ''}${bold ? 650 : 450}`;
    const font = `${face} ${height}px ${code ? CODE_FONT : TEXT_FONT}`;
    context.font = font;
    return { words, font, width: context.measureText(words).width };
  });
  const width = runs.reduce((sum, run) => sum + run.width, 0);

  const [dx, dy] = typeof side === 'string' ? sides[side] : side;
  const longestAxis = Math.max(Math.abs(dx), Math.abs(dy)) || 1;
  const centreX = at.x + (dx / longestAxis) * (width / 2 + gap * scale);
  const centreY = at.y + (dy / longestAxis) * (height / 2 + gap * scale);
  const left = MathUtils.clamp(centreX - width / 2, 2, displayList.width - width - 2);
  const baseline = MathUtils.clamp(
    centreY + 0.32 * height,
    height,
    displayList.height - 0.3 * height,
  );

  context.strokeStyle = displayList.colour('paper');
  context.lineWidth = 4 * scale;
  for (const pass of halo ? (['strokeText', 'fillText'] as const) : (['fillText'] as const)) {
    let x = left;
    for (const run of runs) {
      context.font = run.font;
      context[pass](run.words, x, baseline);
      x += run.width;
    }
  }
}
