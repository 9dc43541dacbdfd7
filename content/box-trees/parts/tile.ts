import { CanvasTexture, RepeatWrapping, SRGBColorSpace, type Texture } from 'three';
import type { Pen } from '../../../src/stage';

/** A picture on the unit square that shows up any mirroring or squeezing. Outlines list u, v, u, v… */
const shapes = [
  { colour: '#f0dfb4', outline: [0, 0, 1, 0, 1, 1, 0, 1] },
  { colour: '#d9b382', outline: [0, 0, 0.5, 0, 0.5, 1, 1, 1, 1, 0.5, 0, 0.5] },
  {
    colour: '#4f8a45',
    outline: [0.16, 0.42, 0.54, 0.42, 0.54, 0.24, 0.86, 0.5, 0.54, 0.76, 0.54, 0.58, 0.16, 0.58],
  },
].map(({ colour, outline }) => ({
  colour,
  points: outline.flatMap((u, index) => (index % 2 ? [] : [[u, outline[index + 1]]])),
}));

export function drawTile(pen: Pen): void {
  for (const { colour, points } of shapes) pen.fill(points, { colour });
}

export function tileTexture(size = 512): Texture {
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This browser gave the texture no 2D canvas.');
  for (const { colour, points } of shapes) {
    context.beginPath();
    for (const [u, v] of points) context.lineTo(u * size, (1 - v) * size);
    context.fillStyle = colour;
    context.fill();
  }
  const repeating = { wrapS: RepeatWrapping, wrapT: RepeatWrapping, colorSpace: SRGBColorSpace };
  return Object.assign(new CanvasTexture(canvas), repeating);
}
