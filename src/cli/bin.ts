#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { main } from './main.ts';

// A reader such as `head` may close the pipe before all is printed.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// This runs as lib/meristem.js, and the built book is beside lib/.
const book = fileURLToPath(new URL('../dist/', import.meta.url));
process.exitCode = await main(process.argv.slice(2), {
  book,
  print: console.log,
  warn: console.error,
});
