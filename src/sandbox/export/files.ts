import { element } from '../../stage/dom.ts';
import { saveFile } from '../../stage/save.ts';
import type { Fork } from '../fork/fork.ts';

const THUMBNAIL_PIXELS = 360;

/** A fork's name as npm accepts it. */
export const forkSlug = ({ name }: Fork): string =>
  name
    .toLowerCase()
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .match(/[a-z\d]+/g)
    ?.join('-')
    .slice(0, 60) ?? 'fork';

/** Keeps the letters of any script. Sixty of them are within every file system's limit. */
export function fileName({ name }: Fork, extension: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['fork'];
  return `${[...words.join('-')].slice(0, 60).join('')}.${extension}`;
}

export function saveForkFile(fork: Fork): void {
  const json = new Blob([JSON.stringify(fork, null, 2)], { type: 'application/json' });
  saveFile(json, fileName(fork, 'meristem.json'));
}

/** The picture on its paper, without which ink of either theme can be invisible. */
function copyOnPaper(picture: HTMLCanvasElement, scale: number): HTMLCanvasElement {
  const background = getComputedStyle(picture).getPropertyValue('--paper');
  const [width, height] = [picture.width, picture.height].map((size) => Math.ceil(size * scale));
  const canvas = element('canvas', { width, height });
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This browser gave no 2D canvas.');
  Object.assign(context, { fillStyle: background, imageSmoothingQuality: 'high' });
  context.fillRect(0, 0, width, height);
  context.drawImage(picture, 0, 0, width, height);
  return canvas;
}

export async function savePicture(picture: HTMLCanvasElement, fork: Fork): Promise<void> {
  const png = await new Promise<Blob | null>((resolve) => copyOnPaper(picture, 1).toBlob(resolve));
  if (!png) throw new Error('This browser could not make a PNG of the picture.');
  saveFile(png, fileName(fork, 'png'));
}

/** A JPEG: WebKit cannot write WebP, and gives a PNG of ten times the size in its place. */
export function thumbnailOf(picture: HTMLCanvasElement): string {
  const scale = Math.min(1, THUMBNAIL_PIXELS / Math.max(picture.width, picture.height));
  return copyOnPaper(picture, scale).toDataURL('image/jpeg', 0.7);
}
