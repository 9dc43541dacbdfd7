import sharp from 'sharp';

const MAX_BYTES = 100_000;

/** Busy pictures give up quality until they fit. */
export async function compressPoster(picture: Buffer, quality = 72): Promise<Buffer> {
  const poster = await sharp(picture).webp({ quality, smartSubsample: true }).toBuffer();
  return poster.length <= MAX_BYTES ? poster : compressPoster(picture, quality - 8);
}
