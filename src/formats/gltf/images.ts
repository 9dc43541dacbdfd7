import { FormatError } from '../errors.ts';

/** A picture's type, from its first bytes: names and declared types are often wrong. */
export function mimeTypeOf(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  if (start.startsWith('\x89PNG')) return 'image/png';
  if (start.startsWith('\xff\xd8\xff')) return 'image/jpeg';
  if (start.endsWith('WEBP')) return 'image/webp';
  throw unknownImage();
}

export const unknownImage = (): FormatError =>
  new FormatError('The texture is not a PNG, JPEG or WebP picture.');
