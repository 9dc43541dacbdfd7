// The picture that a link to a chapter shows: its opening poster, on paper.
import { existsSync } from 'node:fs';
import type { APIRoute, GetStaticPaths } from 'astro';
import sharp from 'sharp';
import { chaptersInOrder, openingFigure } from '../../book/chapters.ts';
import { loadFigure } from '../../site/figures.ts';
import { palette } from '../../stage/palette.ts';

const posterFile = (figure: string): string => `public/posters/${figure}-light.webp`;

export const getStaticPaths: GetStaticPaths = async () =>
  (await chaptersInOrder())
    .map((chapter) => ({ params: { chapter: chapter.id }, props: { id: openingFigure(chapter) } }))
    // Posters are rendered from a build, so a new chapter must build before it has one.
    .filter(({ props }) => existsSync(posterFile(props.id)));

export const GET: APIRoute = async ({ props: { id } }) => {
  const [background] = palette.paper;
  const fit = (await loadFigure(id)).bleed ? 'cover' : 'contain';
  const picture = sharp(posterFile(id)).resize(1200, 630, { fit, background });
  return new Response(new Uint8Array(await picture.jpeg({ quality: 85 }).toBuffer()));
};
