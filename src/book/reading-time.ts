import { pluralise } from '../text/pluralise.ts';

/** How long a chapter's MDX takes at 200 words a minute, with ten seconds to look at each step. */
export function readingTime(body = ''): string {
  const words = body.replace(/<[^>]*>/g, ' ').match(/\p{L}+/gu)?.length ?? 0;
  const steps = body.match(/<Step\b/g)?.length ?? 0;
  const minutes = Math.round(words / 200 + steps / 6);
  return pluralise(Math.max(1, minutes), 'minute');
}
