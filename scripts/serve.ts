import { basePath, serveFolder } from '../src/cli/static-server.ts';

const port = Number(process.env.PORT || 4321);

try {
  console.log(`Meristem is at ${(await serveFolder('dist', port, basePath())).url}`);
} catch (error) {
  console.error(`Cannot serve on port ${process.env.PORT || port}; set PORT to another. ${error}`);
  process.exitCode = 1;
}
