import { saveFile } from '../../stage/save.ts';
import { fileName, saveForkFile, savePicture } from '../export/files.ts';
import { Draft } from '../fork/draft.ts';
import type { Fork } from '../fork/fork.ts';
import { keys } from '../fork/storage.ts';
import { encodeLink, LINK_LIMIT } from '../fork/link.ts';
import { gatherFiles } from '../fork/paths.ts';
import { note } from '../fork/store.ts';
import { entryOf, loadKit } from '../library.ts';
import { applyEdits, type Solution } from '../solution.ts';
import type { Workbench } from './workbench.ts';

export async function share(bench: Workbench): Promise<void> {
  const { fork } = bench;
  const hash = await encodeLink(fork);
  if (!hash) {
    const limit = `${LINK_LIMIT.toLocaleString('en')} characters, or 2 MiB of code`;
    const text = `This fork is too large for a link (the limit is ${limit}). Send it as a file, which opens under Forks.`;
    return bench.announce(text, { label: 'Save as a file', act: () => saveForkFile(fork) });
  }
  bench.session.setAddress(hash);
  try {
    await navigator.clipboard.writeText(location.href);
    bench.announce('The link is copied. It holds the whole fork, as it is now.');
  } catch {
    bench.announce('The link is in the address bar. This browser would not let it be copied.');
  }
}

export async function saveProject({ fork }: Workbench, css: string): Promise<void> {
  const [{ zipProject }, kit] = await Promise.all([import('../export/project.ts'), loadKit()]);
  saveFile(
    new Blob([zipProject(fork, kit, css)], { type: 'application/zip' }),
    fileName(fork, 'zip'),
  );
}

export async function savePage({ fork, library }: Workbench, css: string): Promise<void> {
  const [{ writePage }, { licence }] = await Promise.all([import('../export/page.ts'), loadKit()]);
  const html = await writePage(fork, library, css, licence);
  saveFile(new Blob([html], { type: 'text/html' }), fileName(fork, 'html'));
}

export async function saveStill({ preview, fork }: Workbench): Promise<void> {
  await preview.refreshStill();
  if (!preview.still.isConnected) throw new Error('There is no picture yet. Run the code first.');
  await savePicture(preview.still, fork);
}

/** Says where the work went, when something else takes its place. */
export function reassure(bench: Workbench, news: string, { saved, unsaved }: Draft): void {
  const where = unsaved
    ? 'Undo brings your work back.'
    : 'Undo brings your fork back, and it stays under Forks.';
  bench.announce(saved || unsaved ? `${news} ${where}` : news);
}

export function reset(bench: Workbench, original: Fork | undefined): void {
  if (!original) throw new Error('There is no figure in the book to go back to from here.');
  const { session } = bench;
  const before = session.draft;
  session.replace(new Draft(original));
  note(keys.latest(original.origin), undefined);
  session.updateAddress();
  bench.begin();
  reassure(bench, 'This is the book’s code again.', before);
}

export function undo(bench: Workbench): void {
  bench.session.undo();
  bench.begin();
  bench.code.editor.focus();
}

/** Opens a solution as a fork of its own, at its first edit. */
export function solve(bench: Workbench, original: Fork, name: string, solution: Solution): void {
  const { edits, values = {} } = solution;
  const tabs = [...new Set([...original.tabs, ...edits.map(({ file }) => file)])];
  const sources = applyEdits(bench.sources, edits);
  const files = gatherFiles(sources, [entryOf(original.origin), ...tabs]);
  const before = bench.session.draft;
  bench.session.replace(new Draft({ ...original, name, tabs, files, values }));
  bench.session.updateAddress();
  bench.begin();
  reassure(bench, `This is the solution to “${name}”.`, before);

  const [first] = edits;
  if (!first) return;
  const above = bench.sources[first.file].split(first.find)[0];
  bench.code.open(first.file);
  bench.code.editor.reveal(above.split('\n').length);
}
