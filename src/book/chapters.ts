import { type CollectionEntry, getCollection } from 'astro:content';

export type Chapter = CollectionEntry<'chapters'>;

export async function chaptersInOrder(): Promise<Chapter[]> {
  return (await getCollection('chapters')).sort((a, b) => a.data.number - b.data.number);
}

/** Minutes to read a chapter at 200 words a minute, with ten seconds to look at each step. */
export function readingMinutes({ body = '' }: Chapter): number {
  const words = body.replace(/<[^>]*>/g, ' ').match(/\p{L}+/gu)?.length ?? 0;
  const steps = body.match(/<Step\b/g)?.length ?? 0;
  return Math.round(words / 200 + steps / 6);
}

/** The id of the figure that a chapter opens with. */
export function openingFigure({ id, body = '' }: Chapter): string {
  const name = /<Scrolly\s[^>]*?figure="([^"]+)"/.exec(body)?.[1];
  if (!name) throw new Error(`content/${id}/index.mdx: a chapter must open with a <Scrolly>`);
  return `${id}/${name}`;
}
