import type { EncodedImage } from '../../plants/core/model.ts';
import { element } from '../dom.ts';

/** Characters of the data URL. A picture does not compress, and a link must hold the code too. */
const MAX_CHARACTERS = 60_000;
const LARGEST_SIDE = 512;

/** A picture as a data URL, shrunk if it has to be. Nothing, and a note, if it is unreadable. */
export async function embedTexture(
  texture: EncodedImage,
  notes: string[],
): Promise<string | undefined> {
  const { bytes, mimeType } = texture;
  const blob = new Blob([new Uint8Array(bytes)], { type: mimeType });
  const picture = await createImageBitmap(blob).catch(() => undefined);
  if (!picture) return void notes.push("The leaf's texture is left out: its picture is damaged.");

  const longest = Math.max(picture.width, picture.height);
  if (bytes.length < 0.74 * MAX_CHARACTERS && longest <= 4 * LARGEST_SIDE) {
    return `data:${mimeType};base64,${btoa(String.fromCharCode(...bytes))}`;
  }
  for (let side = Math.min(longest, LARGEST_SIDE); ; side *= 0.8) {
    const [width, height] = [picture.width, picture.height].map((size) =>
      Math.ceil((size * side) / longest),
    );
    const canvas = element('canvas', { width, height });
    const context = canvas.getContext('2d');
    if (!context) throw new Error('This browser gave no 2D canvas.');
    context.imageSmoothingQuality = 'high';
    context.drawImage(picture, 0, 0, width, height);
    // WebP would be smaller, but not every program that opens a GLB can read it.
    const url = canvas.toDataURL(mimeType === 'image/jpeg' ? mimeType : 'image/png');
    if (url.length > MAX_CHARACTERS) continue;
    notes.push(`The leaf's texture is shrunk to ${width} by ${height} pixels.`);
    return url;
  }
}
