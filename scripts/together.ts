// Runs shell commands side by side, and prints the output of each in one piece when it ends.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

async function run(command: string): Promise<void> {
  const child = spawn(command, { shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const output: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => output.push(data));
  const [status] = await once(child, 'close');
  console.log(`\n> ${command}\n${Buffer.concat(output)}`);
  if (status === 0) return;
  console.error(`Failed: ${command}`);
  process.exitCode = 1;
}

await Promise.all(process.argv.slice(2).map(run));
