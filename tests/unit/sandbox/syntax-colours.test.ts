import { Color } from 'three';
import { expect, test } from 'vitest';
import { syntaxHues } from '../../../src/sandbox/editor/theme.ts';
import { palette } from '../../../src/stage/palette.ts';

function contrast(...colours) {
  const [a, b] = colours.map((hex) => {
    const { r, g, b } = new Color(hex);
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  });
  return Math.max(a / b, b / a);
}

test.each(syntaxHues.map(([hue]) => hue))('%s code has a contrast of 4.5 in both themes', (hue) => {
  // The code lies on the wash, and the cursor's line on the paper.
  for (const background of [palette.wash, palette.paper]) {
    for (const theme of [0, 1]) {
      expect(contrast(palette[hue][theme], background[theme])).toBeGreaterThanOrEqual(4.5);
    }
  }
});
