import { serveFolder } from '../src/cli/static-server.ts';

const port = Number(process.env.PORT || 4321);
const base = `/${process.env.BASE_PATH ?? ''}/`.replace(/\/+/g, '/');

try {
  console.log(`Meristem is at ${(await serveFolder('dist', port, base)).url}`);
} catch (error) {
  console.error(`Cannot serve on port ${process.env.PORT || port}; set PORT to another. ${error}`);
  process.exitCode = 1;
}
