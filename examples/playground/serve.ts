// Serves the playground to this computer alone: npm run playground. PORT chooses the port.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const HOST = '127.0.0.1';

function stop(why: string): never {
  console.error(`${why} Set PORT to a free port, or leave it unset.`);
  process.exit(1);
}

const port = Number(process.env.PORT ?? 0);
if (!Number.isInteger(port) || port < 0 || port > 65_535) stop(`${process.env.PORT} is no port number.`);

const here = (file: string) => fileURLToPath(new URL(file, import.meta.url));

function bundled(file: string): string | undefined {
  const { outputFiles } = buildSync({
    entryPoints: [here(file)],
    absWorkingDir: here('../..'),
    bundle: true,
    format: 'esm',
    write: false,
    // Without the examples' `paths`, `argspan` is the built package, found through its `exports`.
    tsconfigRaw: {},
  });
  return outputFiles[0]?.text;
}

const files = new Map([
  ['/', { type: 'text/html', body: readFileSync(here('index.html'), 'utf8') }],
  ['/style.css', { type: 'text/css', body: bundled('style.css') }],
  ['/main.js', { type: 'text/javascript', body: bundled('main.ts') }],
]);

const server = createServer(({ url = '/' }, response) => {
  const file = files.get(url.replace(/\?.*/, ''));
  response.writeHead(file ? 200 : 404, { 'content-type': `${file?.type ?? 'text/plain'}; charset=utf-8` });
  response.end(file?.body ?? 'Not found');
});
server.on('error', ({ message }) => stop(`${message}.`));
server.listen(port, HOST, () => {
  console.log(`The playground is at http://${HOST}:${(server.address() as AddressInfo).port}/ until you press Ctrl+C.`);
});
