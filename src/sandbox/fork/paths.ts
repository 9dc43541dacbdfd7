/** Text by path from the project's root. */
export type Files = Record<string, string>;

/** The one part of the project that the sandbox provides, rather than copies into a fork. */
export const STAGE = 'src/stage';

export const isScript = (path: string): boolean => /\.[jt]s$/.test(path);
export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

/** A file's name, with as many of its folders as tell it from the others. */
export function shortName(path: string, others: string[]): string {
  const parts = path.split('/');
  const endings = parts.map((_, index) => parts.slice(-1 - index).join('/'));
  const isShared = (ending: string): boolean =>
    others.some((other) => other !== path && `/${other}`.endsWith(`/${ending}`));
  return endings.find((ending) => !isShared(ending)) ?? path;
}

/** Says why a fork cannot have a file at this path, if it cannot. Paths end up in a zip. */
export function findPathError(path: string): string | undefined {
  if (path.length > 200 || !/^(\w[\w.-]*\/)*\w[\w.-]*$/.test(path)) {
    return 'a path is made of letters, digits, dots and dashes, with / between folders';
  }
  if (!/\.(ts|js|glsl|txt)$/.test(path)) return 'a name must end in .ts, .js, .glsl or .txt';
  if (/^(src\/stage[/.]|(node_modules|start)\/|\w+\.config\.)/i.test(path)) {
    return 'that place is kept for the stage and the downloaded project';
  }
  return undefined;
}

/** The path that a relative import in `importer` points at, without its `?query`. */
export function joinPath(importer: string, specifier: string): string {
  const parts: string[] = [];
  for (const part of (folderOf(importer) + specifier.split('?')[0]).split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** The file that an import of `path` means, with the endings that Vite would try. */
export const findFile = (files: Files, path: string): string | undefined =>
  [path, `${path}.ts`, `${path}.js`, `${path}/index.ts`, path.replace(/\.js$/, '.ts')].find(
    (candidate) => Object.hasOwn(files, candidate),
  );

/** Matches an import or re-export, of values or types: the words before, and the specifier. */
export const importPattern = /(\b(?:from|import)\s*\(?\s*['"])([\w@.][^'"\s]*)(?=['"])/g;

const specifiersIn = (text: string): string[] =>
  [...text.replace(/^\s*(\/\/|\/?\*).*/gm, '').matchAll(importPattern)].map((match) => match[2]);

/** The `roots` and all that they import from `sources`. */
export function gatherFiles(sources: Files, roots: string[]): Files {
  const paths = new Set(roots.filter((path) => Object.hasOwn(sources, path)));
  for (const path of paths) {
    for (const specifier of isScript(path) ? specifiersIn(sources[path]) : []) {
      const found = specifier.startsWith('.') && findFile(sources, joinPath(path, specifier));
      if (found) paths.add(found);
    }
  }
  return Object.fromEntries([...paths].map((path) => [path, sources[path]]));
}

/** Whether any of these files imports the stage. */
export const importsStage = (files: Files): boolean =>
  Object.keys(files)
    .filter(isScript)
    .some((path) =>
      specifiersIn(files[path]).some((name) => `${joinPath(path, name)}/`.startsWith(`${STAGE}/`)),
    );

/** What these files import from npm. */
export function packagesIn(files: Files): string[] {
  const scripts = Object.keys(files).filter(isScript);
  const specifiers = scripts.flatMap((path) => specifiersIn(files[path]));
  return [...new Set(specifiers.filter((specifier) => !specifier.startsWith('.')))];
}

/** `three` for `three/addons/…`, and `@scope/name` for anything in a scoped package. */
export const packageOf = (specifier: string): string =>
  specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
