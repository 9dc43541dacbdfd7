// npm runs this before it packs the project or installs it from git, on whatever Node it has.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { markInstalled } from './lib/install-stamp.mjs';

const { npm_command, npm_config_global, npm_config_local_prefix = '.' } = process.env;

// It also runs after a checkout's own `npm ci` or `npm install`, when nothing needs building.
const isOwnInstall =
  ['ci', 'install'].includes(npm_command) &&
  npm_config_global !== 'true' &&
  realpathSync(npm_config_local_prefix) === realpathSync('.');

if (isOwnInstall) {
  // This spares the next script a second install, unless the tools were left out.
  if (existsSync('node_modules/.bin/node')) markInstalled();
} else if (npm_config_global === 'true' && process.env._PACOTE_NO_PREPARE_) {
  // On its way to a global install from git, npm links the package to a temporary clone, and would
  // then unpack it through that link and delete it. It runs this script again for the build.
  const home = join(execSync('npm root --global', { encoding: 'utf8' }).trim(), 'meristem');
  if (existsSync(home) && realpathSync(home) === realpathSync('.')) {
    unlinkSync(home);
    mkdirSync(home);
  }
} else if (process.env.npm_config_ignore_scripts !== 'true') {
  // Settings meant for the outer command must not reach the install that the build may need.
  const outer = /^npm_config_(global|location|prefix|local_prefix|dry_run|json|omit)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outer.test(name)));
  // `npm pack` prints its result on standard output, so the build's goes to standard error.
  execSync('npm run build', { stdio: ['ignore', 2, 2], env: { ...env, BASE_PATH: '' } });
}
