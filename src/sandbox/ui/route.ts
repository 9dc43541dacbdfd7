import { messageOf } from '../errors.ts';
import { Draft } from '../fork/draft.ts';
import { type Fork, parseSettings, sameContent } from '../fork/fork.ts';
import { decodeLink, isLink } from '../fork/link.ts';
import { getItem, keys } from '../fork/storage.ts';
import { listForks, readFork } from '../fork/store.ts';
import { EditionLoadError, type Library, loadEdition } from '../library.ts';
import type { MessageAction } from './messages.ts';

/** What the sandbox opens with. With an error it runs nothing, and shows the book's figure. */
export interface Route {
  draft?: Draft;
  error?: string;
  /** Offered with an error that may pass. */
  retry?: MessageAction;
  notice?: string;
  /** A saved fork of the same figure, which is offered but not opened. */
  latestDraft?: Draft;
}

function resume(id: string | undefined): Route {
  const saved = id === undefined ? undefined : readFork(id);
  if (saved?.fork) return { draft: Draft.resume(saved, saved.fork) };
  if (!saved) return {};
  return {
    notice: `Your saved fork could not be read. ${saved.error} It is set aside under Forks.`,
  };
}

/** The reader's own fork, if the link is one that they made and nothing has changed since. */
function findSavedCopy(fork: Fork): Draft | undefined {
  const settings = ({ name, entry, values, view }: Fork): string =>
    JSON.stringify([name, entry, values, view]);
  const matches = (stored?: Fork): boolean =>
    stored !== undefined && sameContent(stored, fork) && settings(stored) === settings(fork);
  try {
    return resume(listForks().find((saved) => matches(saved.fork))?.id).draft;
  } catch {
    return undefined;
  }
}

function retryLink(hash: string): MessageAction {
  const act = (): void => {
    history.replaceState(history.state, '', hash);
    location.reload();
  };
  return { label: 'Try again', act };
}

/** Reads `#code=` (a shared fork), `#fork=` (a saved one) or `#shot=` (a figure's Fork link). */
export async function resolveRoute(
  hash: string,
  original: Fork | undefined,
  { latestFrozen }: Library,
): Promise<Route> {
  if (isLink(hash)) {
    try {
      const fork = await decodeLink(hash, { latest: latestFrozen, load: loadEdition });
      return { draft: findSavedCopy(fork) ?? new Draft(fork, 'foreign') };
    } catch (error) {
      const retry = error instanceof EditionLoadError ? retryLink(hash) : undefined;
      return { error: `This link cannot be opened. ${messageOf(error)}`, retry };
    }
  }
  if (hash.startsWith('#fork=')) {
    const { draft, notice } = resume(hash.slice('#fork='.length));
    const missing = 'That fork is not saved in this browser. To send one to someone, use Share.';
    return draft ? { draft } : { notice: notice ?? missing };
  }

  const latest = original ? resume(getItem(keys.latest(original.origin))) : {};
  if (!original || !hash.startsWith('#shot=')) return latest;
  try {
    const settings = parseSettings(JSON.parse(decodeURIComponent(hash.slice('#shot='.length))));
    return { draft: new Draft({ ...original, ...settings }), latestDraft: latest.draft };
  } catch {
    return {
      latestDraft: latest.draft,
      notice: 'The params in this link are damaged, and were left out.',
    };
  }
}

export const shotHash = ({ values, view }: Fork): string =>
  Object.keys({ ...values, ...view }).length > 0
    ? `#shot=${encodeURIComponent(JSON.stringify({ values, view }))}`
    : '';
