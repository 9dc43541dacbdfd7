import { packStems } from '../../../src/plants/stem/path-texture.ts';
import type { Stem } from '../../../src/plants/stem/stem.ts';
import { element } from '../../../src/stage';

/**
 * The path texture as a picture, with x, y and z as red, green and blue. Each stem gets a row:
 * its centres on the left and its frames on the right.
 */
export function texturePicture(stems: readonly Stem[]): ImageData {
  const texels = packStems(stems);
  const samples = stems[0].centres.length;
  const picture = new ImageData(2 * samples, stems.length);

  stems.forEach((_, row) => {
    // A stem's header says which texel its samples begin at.
    const first = texels[12 * row];
    for (let column = 0; column < picture.width; column++) {
      const texel = first + 2 * (column % samples) + Math.floor(column / samples);
      const pixel = 4 * (row * picture.width + column);
      for (let part = 0; part < 3; part++) {
        picture.data[pixel + part] = 140 + 120 * texels[4 * texel + part];
      }
      picture.data[pixel + 3] = 255;
    }
  });
  return picture;
}

/** The first rows of a picture, in a form that the pen can draw. */
export function topRows(picture: ImageData, rows: number): HTMLCanvasElement {
  const canvas = element('canvas', { width: picture.width, height: rows });
  canvas.getContext('2d')?.putImageData(picture, 0, 0);
  return canvas;
}
