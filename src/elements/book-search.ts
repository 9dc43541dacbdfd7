import { siteUrl } from '../site/urls.ts';
import { element, find } from '../stage/dom.ts';

interface Passage {
  url: string;
  title: string;
  /** HTML that Pagefind has escaped, with the matches in <mark>. */
  excerpt: string;
}

interface Match {
  meta: { title: string };
  sub_results: Passage[];
}

interface Pagefind {
  /** Gives null if a later search has overtaken this one. */
  debouncedSearch(words: string): Promise<{ results: { data(): Promise<Match> }[] } | null>;
}

const PASSAGES_PER_PAGE = 4;

/** Searches the book as the reader types, and keeps the words in the address. */
class BookSearch extends HTMLElement {
  connectedCallback(): void {
    const input = find<HTMLInputElement>(this, 'input');
    input.value = new URLSearchParams(location.search).get('q') ?? '';
    input.oninput = () => {
      history.replaceState(null, '', `?${new URLSearchParams({ q: input.value })}`);
      void this.search(input);
    };
    void this.search(input);
  }

  private async search(input: HTMLInputElement): Promise<void> {
    const [status, list] = [find(this, '[role="status"]'), find(this, 'ol')];
    const words = input.value;
    try {
      const pagefind: Pagefind = await import(/* @vite-ignore */ siteUrl('pagefind/pagefind.js'));
      const found = await pagefind.debouncedSearch(words);
      const pages = await Promise.all(found?.results.map((result) => result.data()) ?? []);
      if (!found || input.value !== words) return;
      list.replaceChildren(...pages.flatMap(listPassages));
      const count = list.children.length;
      const summary = `${count || 'No'} passage${count === 1 ? '' : 's'} for “${words}”.`;
      status.textContent = words.trim() ? summary : '';
    } catch {
      status.textContent = 'The search index could not be loaded. Only a built site has one.';
    }
  }
}

function listPassages({ meta, sub_results: passages }: Match): HTMLElement[] {
  return passages
    .slice(0, PASSAGES_PER_PAGE)
    .map(({ url, title, excerpt }) =>
      element(
        'li',
        {},
        element('span', { className: 'kicker' }, meta.title),
        element('a', { href: url }, title),
        element('p', { innerHTML: excerpt }),
      ),
    );
}

customElements.define('book-search', BookSearch);
