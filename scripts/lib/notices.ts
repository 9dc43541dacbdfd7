import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The licence of each package that one of these files belongs to. */
export function noticesFor(files: string[]): string {
  const folders = files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name, version, license, author } = JSON.parse(read(folder, 'package.json'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file && license !== 'MIT') throw new Error(`${name} is bundled but has no licence file.`);
    return `${name} ${version}\n\n${file ? read(folder, file) : mitLicence(author.name)}`;
  });
  return `${['This folder includes code from these packages.', ...notices].join('\n\n---\n\n')}\n`;
}

const read = (folder: string, file: string): string =>
  readFileSync(join(folder, file), 'utf8').trim();

/** Some packages only name their licence. Ours is the same one, so it supplies the terms. */
const mitLicence = (holder: string): string =>
  read('.', 'LICENSE').replace(/^Copyright .*/m, `Copyright (c) ${holder}`);
