import { ForkError } from '../errors.ts';

/**
 * A pasted example often looks for an element of the page that it came from. Notes each search that
 * finds nothing, and returns a function that adds the latest to an error about null.
 */
export function watchElementSearches(): (error: ForkError) => ForkError {
  let missing: string | undefined;
  for (const [method, prefix] of [
    ['getElementById', '#'],
    ['querySelector', ''],
  ] as const) {
    const search: (query: string) => Element | null = document[method].bind(document);
    const watchedSearch = (query: string): Element | null => {
      const found = search(query);
      if (!found) missing = prefix + query;
      return found;
    };
    Object.assign(document, { [method]: watchedSearch });
  }
  return (error) => {
    if (!missing || !/^TypeError.*\bnull\b/.test(error.message)) return error;
    const advice = 'Its page starts empty: use document.body, or create the element';
    const message = `The code looks for an element “${missing}”, and there is none. ${advice}. (${error.message})`;
    return new ForkError(message, error.position);
  };
}
