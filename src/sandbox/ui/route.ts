import { Draft } from '../fork/draft.ts';
import { type Fork, readSetting, sameWriting } from '../fork/fork.ts';
import { keys, recall } from '../fork/storage.ts';
import { decodeLink, isLink } from '../fork/link.ts';
import { listForks, readFork } from '../fork/store.ts';
import { messageOf } from '../errors.ts';

/** What the sandbox opens with. With a fault it runs nothing, and shows the book's figure. */
export interface Arrival {
  draft?: Draft;
  fault?: string;
  news?: string;
  /** A saved fork of the same figure, which the arrival did not touch. */
  earlier?: Draft;
}

function resume(id: string | undefined): Arrival {
  const saved = id === undefined ? undefined : readFork(id);
  if (saved?.fork) return { draft: Draft.resume(saved, saved.fork) };
  if (!saved) return {};
  return { news: `Your saved fork could not be read. ${saved.fault} It is set aside under Forks.` };
}

/** The reader's own fork, if the link is one that they made and nothing has changed since. */
function findOwn(fork: Fork): Draft | undefined {
  const setting = ({ name, entry, values, view }: Fork): string =>
    JSON.stringify([name, entry, values, view]);
  const matches = (own?: Fork): boolean =>
    own !== undefined && sameWriting(own, fork) && setting(own) === setting(fork);
  try {
    return resume(listForks().find((saved) => matches(saved.fork))?.id).draft;
  } catch {
    return undefined;
  }
}

/** Reads `#code=` (a shared fork), `#fork=` (a saved one) or `#shot=` (a figure's Fork link). */
export async function arrive(hash: string, original: Fork | undefined): Promise<Arrival> {
  if (isLink(hash)) {
    try {
      const fork = await decodeLink(hash);
      return { draft: findOwn(fork) ?? new Draft(fork, 'foreign') };
    } catch (error) {
      return { fault: `This link cannot be opened. ${messageOf(error)}` };
    }
  }
  if (hash.startsWith('#fork=')) {
    const { draft, news } = resume(hash.slice('#fork='.length));
    const missing = 'That fork is not saved in this browser. To send one to someone, use Share.';
    return draft ? { draft } : { news: news ?? missing };
  }

  const latest = original ? resume(recall(keys.latest(original.origin))) : {};
  if (!original || !hash.startsWith('#shot=')) return latest;
  try {
    const setting = readSetting(JSON.parse(decodeURIComponent(hash.slice('#shot='.length))));
    return { draft: new Draft({ ...original, ...setting }), earlier: latest.draft };
  } catch {
    return {
      earlier: latest.draft,
      news: 'The params in this link are damaged, and were left out.',
    };
  }
}

export const shotHash = ({ values, view }: Fork): string =>
  Object.keys({ ...values, ...view }).length > 0
    ? `#shot=${encodeURIComponent(JSON.stringify({ values, view }))}`
    : '';
