// Builds lib/: the three entry points with their types, and the command.
import { rmSync, writeFileSync } from 'node:fs';
import { build, type BuildOptions } from 'esbuild';
import { rawImports } from './lib/bundle.ts';
import { writeDeclarations } from './lib/declarations.ts';
import { noticesFor } from './lib/notices.ts';

const entryPoints = {
  index: 'src/index.ts',
  botany: 'src/plants/botany.ts',
  formats: 'src/formats/index.ts',
};
const common = {
  bundle: true,
  format: 'esm',
  target: 'es2022',
  outdir: 'lib',
  metafile: true,
  plugins: [rawImports],
} satisfies BuildOptions;

rmSync('lib', { recursive: true, force: true });
const builds = await Promise.all([
  // Shared chunks keep one copy of each class, so `instanceof` holds across the entry points.
  build({
    ...common,
    entryPoints,
    splitting: true,
    chunkNames: 'chunks/[name]-[hash]',
    external: ['three'],
  }),
  // The command carries what it needs of three, as not every installer fetches peers.
  build({ ...common, entryPoints: { meristem: 'src/cli/bin.ts' }, platform: 'node' }),
]);
const bundled = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync('lib/NOTICES.txt', noticesFor(bundled));
writeDeclarations(Object.values(entryPoints), 'lib/types');
