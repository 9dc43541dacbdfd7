import { execFileSync } from 'node:child_process';
import { existsSync, globSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

const RELATIVE_IMPORT = /(?<=(?:from |import\()["'])\.[^"']*/g;

/** Writes the .d.ts files that the entry points lead to, with imports that Node's rules resolve. */
export function writeDeclarations(entryPoints: string[], folder: string): void {
  const tsc = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.library.json'];
  execFileSync(process.execPath, [...tsc, '--outDir', folder], { stdio: 'inherit' });

  const reached = new Set(
    entryPoints.map((entry) => join(folder, relative('src', entry)).replace(/\.ts$/, '.d.ts')),
  );
  // A Set's loop also visits what is added along the way.
  for (const file of reached) {
    const text = readFileSync(file, 'utf8').replace(RELATIVE_IMPORT, (specifier) => {
      let stem = specifier.replace(/\.ts$/, '');
      if (!existsSync(join(dirname(file), `${stem}.d.ts`))) stem += '/index';
      reached.add(join(dirname(file), `${stem}.d.ts`));
      return `${stem}.js`;
    });
    writeFileSync(file, text);
  }
  for (const file of globSync(`${folder}/**/*.d.ts`)) if (!reached.has(file)) rmSync(file);
}
