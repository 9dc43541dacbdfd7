import { find } from '../../stage/dom.ts';
import { messageOf } from '../errors.ts';
import { Draft } from '../fork/draft.ts';
import type { Fork } from '../fork/fork.ts';
import { loadFonts, loadRuntime } from '../frame/document.ts';
import { forkOf, isProgramId, loadLibrary, type Origin } from '../library.ts';
import {
  announceReplacement,
  loadSolution,
  reset,
  savePage,
  saveProject,
  saveSnapshot,
  share,
  undo,
} from './commands.ts';
import { resolveRoute, type Route } from './route.ts';
import { Workbench } from './workbench.ts';

/** Does what a button with `data-act` asks for. */
export type ActionHandler = (source: HTMLElement) => Promise<void>;

/** Brings a `<plant-sandbox>` to life. */
export async function start(root: HTMLElement): Promise<ActionHandler> {
  const origin: Origin | undefined = root.dataset.origin && JSON.parse(root.dataset.origin);
  const plain = origin && isProgramId(origin.id);
  // Fetched alongside the source. Whoever needs them reports a failure.
  void Promise.allSettled(plain ? [loadRuntime('program')] : [loadRuntime('frame'), loadFonts()]);
  const library = await loadLibrary();
  const original = origin && forkOf(origin, library);
  const css = origin?.css ?? '';

  // In a chapter, any other fragment is a place in the text.
  const ownsHash = (): boolean =>
    !('embedded' in root.dataset) || location.hash.startsWith('#code=');
  const draftOf = ({ draft, error, notice }: Route): Draft => {
    if (draft ?? original) return draft ?? new Draft(original as Fork);
    throw new Error(error ?? notice ?? 'This address names no fork. Choose one under Forks.');
  };
  const first = await resolveRoute(ownsHash() ? location.hash : '', original);
  const workbench = new Workbench(root, library, css, draftOf(first));
  openRoute(workbench, first);

  const reportErrors = async (work: () => unknown): Promise<void> => {
    try {
      await work();
    } catch (error) {
      workbench.announce(messageOf(error));
    }
  };
  addEventListener('hashchange', () =>
    reportErrors(async () => {
      if (!ownsHash() || location.hash === '#main') return;
      const route = await resolveRoute(location.hash, original);
      const before = workbench.session.draft;
      if (route.error) return workbench.showError(route.error);
      if (route.draft?.id === before.id) return;
      workbench.session.replace(draftOf(route));
      openRoute(workbench, route);
      if (!route.notice) announceReplacement(workbench, 'This is the fork in the address.', before);
    }),
  );

  const { code } = workbench;
  const actions: Record<string, (source: HTMLElement) => unknown> = {
    edit: () => code.editor.focus(),
    open: ({ title }) => code.open(title, 1),
    run: () => workbench.run(),
    stop: () => workbench.stop(),
    share: () => share(workbench),
    project: () => saveProject(workbench, css),
    page: () => savePage(workbench, css),
    picture: () => saveSnapshot(workbench),
    reset: () => reset(workbench, original),
    undo: () => undo(workbench),
    files: () => code.toggleFiles(),
    compare: () => code.compare(),
    add: () => code.add(),
    rename: () => code.rename(),
    delete: () => code.delete(),
    solve({ dataset: { name = '', solution = '' } }) {
      if (original) loadSolution(workbench, original, name, JSON.parse(solution));
      find(root, '[data-act=run]').focus({ preventScroll: true });
    },
  };
  return (source) => reportErrors(() => actions[source.dataset.act ?? '']?.(source));
}

function openRoute(workbench: Workbench, { error, notice, latestDraft }: Route): void {
  workbench.begin(error);
  if (notice) workbench.announce(notice);
  if (!latestDraft) return;
  const act = (): void => {
    workbench.session.replace(latestDraft);
    workbench.session.updateUrl();
    workbench.begin();
  };
  const text = notice ?? 'This is the book’s code. Your earlier fork of it is safe.';
  workbench.announce(text, { label: 'Open my fork', act });
}
