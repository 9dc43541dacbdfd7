import { element } from '../../stage/dom.ts';
import { baseName, type Files, folderOf } from '../fork/paths.ts';
import { styledButton } from './messages.ts';

const MAX_MATCHES = 100;

export interface FileListing {
  files: Files;
  /** The book's text of each file that differs from it: undefined for a new one. */
  changes: Map<string, string | undefined>;
  deleted: string[];
  open(path: string, line?: number): void;
  restore(path: string): void;
}

const annotation = (text: string): HTMLElement => element('i', {}, text);

/** The fork's files by folder, with what has happened to each. */
export function listFiles({ files, changes, deleted, open, restore }: FileListing): HTMLElement[] {
  const paths = [...new Set([...Object.keys(files), ...changes.keys(), ...deleted])].sort();
  const row = (path: string): HTMLElement => {
    const gone = !Object.hasOwn(files, path);
    const link = styledButton(baseName(path), () => (gone ? restore(path) : open(path)), 'file');
    if (gone) link.append(annotation(' deleted: restore'));
    else if (changes.has(path))
      link.append(annotation(changes.get(path) === undefined ? ' new' : ' edited'));
    return link;
  };
  return [...new Set(paths.map(folderOf))].map((folder) => {
    const rows = paths.filter((path) => folderOf(path) === folder).map(row);
    return element('div', { className: 'folder' }, element('p', {}, folder), ...rows);
  });
}

/** The file names and lines that hold `query`, whatever their case. */
export function listMatches({ files, open }: FileListing, query: string): HTMLElement[] {
  const contains = (text: string): boolean => text.toLowerCase().includes(query.toLowerCase());
  const named = Object.keys(files)
    .filter(contains)
    .map((path) => styledButton(path, () => open(path), 'file match'));
  const found = Object.entries(files).flatMap(([path, text]) =>
    text
      .split('\n')
      .flatMap((code, index) => (contains(code) ? [{ path, code, line: index + 1 }] : [])),
  );
  const lines = found.slice(0, MAX_MATCHES).map(({ path, code, line }) => {
    const link = styledButton(code.trim(), () => open(path, line), 'file match');
    link.prepend(annotation(`${baseName(path)}:${line} `));
    return link;
  });
  const more = found.length - lines.length;
  const remark =
    more > 0 ? `And ${more} more.` : found.length + named.length === 0 ? 'Nothing found.' : '';
  return [...named, ...lines, element('p', {}, remark)];
}
