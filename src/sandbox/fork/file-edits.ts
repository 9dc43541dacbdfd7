import type { Fork } from './fork.ts';
import {
  findFile,
  findPathError,
  folderOf,
  gatherFiles,
  importPattern,
  isScript,
  joinPath,
} from './paths.ts';

function checkAvailable({ files }: Fork, path: string, except?: string): void {
  // A download may land on a disk that ignores case.
  const clashes = (other: string): boolean => {
    const [a, b] = [other, path].map((name) => `${name.toLowerCase()}/`);
    return other !== except && (a.startsWith(b) || b.startsWith(a));
  };
  const taken = Object.keys(files).find(clashes);
  const error = findPathError(path) ?? (taken && `there is already a file ${taken}`);
  if (error) throw new Error(`"${path}" will not do: ${error}.`);
}

/** A path that the book has brings the book's file, and whatever that imports. */
export function addFile(fork: Fork, path: string, sources: Fork['files']): Fork {
  checkAvailable(fork, path);
  const files = { [path]: '', ...gatherFiles(sources, [path]), ...fork.files };
  return { ...fork, files, tabs: [...fork.tabs, path] };
}

export function deleteFile(fork: Fork, path: string): Fork {
  if (path === fork.entry) throw new Error('The main file cannot be deleted.');
  const files = Object.fromEntries(Object.entries(fork.files).filter(([name]) => name !== path));
  return { ...fork, files, tabs: fork.tabs.filter((tab) => tab !== path) };
}

/** Moves a file, and keeps its imports and the imports of it pointing where they did. */
export function renameFile(fork: Fork, from: string, to: string): Fork {
  checkAvailable(fork, to, from);
  if (isScript(from) && !isScript(to)) throw new Error('A script must end in .ts or .js.');
  const moved = (path: string): string => (path === from ? to : path);

  const repoint = (importer: string, specifier: string): string => {
    if (!specifier.startsWith('.')) return specifier;
    const target = joinPath(importer, specifier);
    const importsIt = findFile(fork.files, target) === from;
    if (!importsIt && importer !== from) return specifier;
    const spelt = target === from ? to : to.replace(/\.[jt]s$/, '');
    const query = specifier.replace(/^[^?]*/, '');
    return relativePath(moved(importer), importsIt ? spelt : target) + query;
  };
  const files = Object.entries(fork.files).map(([path, text]) => {
    const rewrite = (_: string, lead: string, specifier: string): string =>
      lead + repoint(path, specifier);
    return [moved(path), isScript(path) ? text.replace(importPattern, rewrite) : text];
  });
  const [entry, ...tabs] = [fork.entry, ...fork.tabs].map(moved);
  return { ...fork, files: Object.fromEntries(files), entry, tabs };
}

function relativePath(importer: string, target: string): string {
  const here = folderOf(importer).split('/').slice(0, -1);
  const there = target.split('/');
  while (here.length > 0 && there.length > 1 && here[0] === there[0]) {
    here.shift();
    there.shift();
  }
  return ('../'.repeat(here.length) || './') + there.join('/');
}
