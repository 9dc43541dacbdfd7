import type { Stage } from '../../../src/stage';

/** Covers the picture from `top` down with the colour of the page, for a chart to stand on. */
export function addChartBackdrop(stage: Stage, top: number): (opacity: number) => void {
  const sheet = stage.panel({ area: [0, 0, 1, 1], x: [0, 1], y: [1, 0] });
  // prettier-ignore
  const corners = [[0, top], [1, top], [1, 1], [0, 1]];
  return (opacity) => sheet.fill(corners, { colour: 'paper', opacity });
}
