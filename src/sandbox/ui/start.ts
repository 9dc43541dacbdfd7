import { find } from '../../stage/dom.ts';
import { Draft } from '../fork/draft.ts';
import type { Fork } from '../fork/fork.ts';
import { loadFonts, loadRuntime } from '../frame/document.ts';
import { forkOf, loadLibrary, type Origin } from '../library.ts';
import { messageOf } from '../errors.ts';
import { type Arrival, arrive } from './route.ts';
import {
  reassure,
  reset,
  savePage,
  saveProject,
  saveStill,
  share,
  solve,
  undo,
} from './commands.ts';
import { Workbench } from './workbench.ts';

/** Does what a button with `data-act` asks for. */
export type Perform = (source: HTMLElement) => Promise<void>;

/** Brings a `<plant-sandbox>` to life. */
export async function start(root: HTMLElement): Promise<Perform> {
  // Fetched alongside the source. Whoever needs them reports a failure.
  void Promise.allSettled([loadRuntime(), loadFonts()]);
  const library = await loadLibrary();
  const origin: Origin | undefined = root.dataset.origin && JSON.parse(root.dataset.origin);
  const original = origin && forkOf(origin, library.sources);
  const css = origin?.css ?? '';

  // In a chapter, any other fragment is a place in the text.
  const concernsUs = (): boolean =>
    !('embedded' in root.dataset) || location.hash.startsWith('#code=');
  const draftOf = ({ draft, fault, news }: Arrival): Draft => {
    if (draft ?? original) return draft ?? new Draft(original as Fork);
    throw new Error(fault ?? news ?? 'This address names no fork. Choose one under Forks.');
  };
  const first = await arrive(concernsUs() ? location.hash : '', original);
  const bench = new Workbench(root, library, css, draftOf(first));
  welcome(bench, first);

  const reporting = async (work: () => unknown): Promise<void> => {
    try {
      await work();
    } catch (error) {
      bench.announce(messageOf(error));
    }
  };
  addEventListener('hashchange', () =>
    reporting(async () => {
      if (!concernsUs() || location.hash === '#main') return;
      const arrival = await arrive(location.hash, original);
      const before = bench.session.draft;
      if (arrival.fault) return bench.showFault(arrival.fault);
      if (arrival.draft?.id === before.id) return;
      bench.session.replace(draftOf(arrival));
      welcome(bench, arrival);
      if (!arrival.news) reassure(bench, 'This is the fork in the address.', before);
    }),
  );

  const { code } = bench;
  const acts: Record<string, (source: HTMLElement) => unknown> = {
    edit: () => code.editor.focus(),
    open: ({ title }) => code.open(title, 1),
    run: () => bench.run(),
    stop: () => bench.stop(),
    share: () => share(bench),
    project: () => saveProject(bench, css),
    page: () => savePage(bench, css),
    picture: () => saveStill(bench),
    reset: () => reset(bench, original),
    undo: () => undo(bench),
    files: () => code.toggleFiles(),
    compare: () => code.compare(),
    add: () => code.add(),
    rename: () => code.rename(),
    delete: () => code.delete(),
    solve({ dataset: { name = '', solution = '' } }) {
      if (original) solve(bench, original, name, JSON.parse(solution));
      find(root, '[data-act=run]').focus({ preventScroll: true });
    },
  };
  return (source) => reporting(() => acts[source.dataset.act ?? '']?.(source));
}

function welcome(bench: Workbench, { fault, news, earlier }: Arrival): void {
  bench.begin(fault);
  if (news) bench.announce(news);
  if (!earlier) return;
  const act = (): void => {
    bench.session.replace(earlier);
    bench.session.updateAddress();
    bench.begin();
  };
  const text = news ?? 'This is the book’s code. Your earlier fork of it is safe.';
  bench.announce(text, { label: 'Open my fork', act });
}
