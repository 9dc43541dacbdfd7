import { appendFile, readFile } from 'node:fs/promises';
import type { AstroIntegration } from 'astro';

const licenceFiles = {
  typescript: ['LICENSE.txt', 'ThirdPartyNoticeText.txt'],
  '@types/three': ['LICENSE'],
  '@types/webxr': ['LICENSE'],
};

/** Vite lists the licences of what it bundles. This adds those of the sandbox's type checks. */
export const typeLicences: AstroIntegration = {
  name: 'type-licences',
  hooks: {
    async 'astro:build:done'({ dir }) {
      for (const [name, files] of Object.entries(licenceFiles)) {
        const read = (file: string): Promise<string> =>
          readFile(`node_modules/${name}/${file}`, 'utf8');
        const { version, license } = JSON.parse(await read('package.json'));
        const texts = await Promise.all(files.map(read));
        const notice = `\n## ${name} - ${version} (${license})\n\n${texts.join('\n')}`;
        await appendFile(new URL('licences.txt', dir), notice);
      }
    },
  },
};
