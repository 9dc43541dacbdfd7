import { saveFile } from '../../stage/save.ts';
import { fileName, savePicture } from '../export/files.ts';
import { Draft } from '../fork/draft.ts';
import type { Fork } from '../fork/fork.ts';
import { loadTemplate } from '../library.ts';
import { type Solution, solutionFork } from '../solution.ts';
import type { Workbench } from './workbench.ts';

export async function saveProject({ fork }: Workbench, css: string): Promise<void> {
  const [{ zipProject }, template] = await Promise.all([
    import('../export/project.ts'),
    loadTemplate(),
  ]);
  saveFile(
    new Blob([zipProject(fork, template, css)], { type: 'application/zip' }),
    fileName(fork, 'zip'),
  );
}

export async function savePage(workbench: Workbench, css: string): Promise<void> {
  const { fork, library, root, session } = workbench;
  const [{ writePage }, { licence }] = await Promise.all([
    import('../export/page.ts'),
    loadTemplate(),
  ]);
  const html = await writePage(fork, library, css, licence);
  const act = (): void => saveFile(new Blob([html], { type: 'text/html' }), fileName(fork, 'html'));
  const hung = session.draft.blocker === 'unfinished' && root.ariaBusy !== 'true';
  if (!hung && root.dataset.state !== 'error') return act();
  const text = `This code ${hung ? 'did not finish' : 'failed in'} its last run, and its page may do the same.`;
  workbench.announce(text, { label: 'Save it anyway', act });
}

export async function saveSnapshot({ preview, fork }: Workbench): Promise<void> {
  await preview.refreshSnapshot();
  if (!preview.snapshot.isConnected)
    throw new Error('There is no picture yet. Run the code first.');
  await savePicture(preview.snapshot, fork);
}

/** Says where the work went, when something else takes its place. */
export function announceReplacement(
  workbench: Workbench,
  notice: string,
  { hash, state, saveError }: Draft,
): void {
  const stays = state === 'saved' && !saveError ? ', and it stays under Forks' : '';
  workbench.announce(hash || saveError ? `${notice} Undo brings your fork back${stays}.` : notice);
}

export function reset(workbench: Workbench, original: Fork | undefined): void {
  if (!original) throw new Error('There is no figure in the book to go back to from here.');
  const { session } = workbench;
  const before = session.draft;
  session.reset(original);
  session.updateUrl();
  workbench.begin();
  announceReplacement(workbench, 'This is the book’s code again.', before);
}

/** Shows a draft in place of the open one, which Undo then returns to. */
export function openDraft(workbench: Workbench, draft: Draft): void {
  workbench.session.replace(draft);
  draft.markLatest();
  workbench.session.updateUrl();
  workbench.begin();
}

export async function undo(workbench: Workbench): Promise<void> {
  const left = workbench.session.draft;
  if (!(await workbench.session.undo())) {
    if (left === workbench.session.draft) workbench.announce('There is no fork to go back to.');
    return;
  }
  workbench.begin();
  workbench.code.editor.focus();
  if (!left.hash) return;
  const act = (): void => openDraft(workbench, left);
  workbench.announce(`This is what was open before “${left.fork.name}”.`, { label: 'Redo', act });
}

/** Opens a solution as a fork of its own, at its first edit. */
export function loadSolution(
  workbench: Workbench,
  original: Fork,
  name: string,
  solution: Solution,
): void {
  const { sources } = workbench.library;
  const before = workbench.session.draft;
  const fork = { ...solutionFork(original, sources, solution), name };
  workbench.session.replace(new Draft(before.codec, fork));
  workbench.session.updateUrl();
  workbench.begin();
  announceReplacement(workbench, `This is the solution to “${name}”.`, before);

  const [first] = solution.edits;
  if (!first) return;
  const above = sources[first.file].split(first.find)[0];
  workbench.code.open(first.file);
  workbench.code.editor.reveal(above.split('\n').length);
}
