import { element } from '../../stage/dom.ts';
import { saveFile } from '../../stage/save.ts';
import type { Fork } from '../fork/fork.ts';

const THUMBNAIL_PIXELS = 360;

/** A fork's name as npm and every file system accept it. */
export const forkSlug = ({ name }: Fork): string =>
  name
    .toLowerCase()
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .match(/[a-z\d]+/g)
    ?.join('-')
    .slice(0, 60) ?? 'fork';

export const fileName = (fork: Fork, extension: string): string => `${forkSlug(fork)}.${extension}`;

export function saveForkFile(fork: Fork): void {
  const json = new Blob([JSON.stringify(fork, null, 2)], { type: 'application/json' });
  saveFile(json, fileName(fork, 'meristem.json'));
}

function copyCanvas(
  picture: HTMLCanvasElement,
  scale: number,
  background = 'transparent',
): HTMLCanvasElement {
  const [width, height] = [picture.width, picture.height].map((size) => Math.ceil(size * scale));
  const canvas = element('canvas', { width, height });
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This browser gave no 2D canvas.');
  Object.assign(context, { fillStyle: background, imageSmoothingQuality: 'high' });
  context.fillRect(0, 0, width, height);
  context.drawImage(picture, 0, 0, width, height);
  return canvas;
}

/** The picture on its paper, without which ink of either theme can be invisible. */
export async function savePicture(picture: HTMLCanvasElement, fork: Fork): Promise<void> {
  const background = getComputedStyle(picture).getPropertyValue('--paper');
  const png = await new Promise<Blob | null>((resolve) =>
    copyCanvas(picture, 1, background).toBlob(resolve),
  );
  if (!png) throw new Error('This browser could not make a PNG of the picture.');
  saveFile(png, fileName(fork, 'png'));
}

export function thumbnailOf(picture: HTMLCanvasElement): string {
  const scale = Math.min(1, THUMBNAIL_PIXELS / Math.max(picture.width, picture.height));
  return copyCanvas(picture, scale).toDataURL('image/webp', 0.7);
}
