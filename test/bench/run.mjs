// npm run bench [peers] [costs] [server] [limits]
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';

const PARTS = ['peers', 'costs', 'server', 'limits'];
const asked = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
const unknown = asked.find((name) => !PARTS.includes(name));
if (unknown) throw new Error(`There is no benchmark '${unknown}'. Choose from ${PARTS.join(', ')}.`);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
// Each part has a process of its own, so that the large server's heap does not slow the others.
for (const name of asked) {
  const script = `await (await import(${JSON.stringify(new URL(`${name}.mjs`, import.meta.url))})).${name}()`;
  execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', script], { stdio: 'inherit' });
}
