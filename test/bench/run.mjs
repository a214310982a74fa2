// npm run bench [peers] [costs] [server] [limits]
import { cpus } from 'node:os';
import { costs } from './costs.mjs';
import { limits } from './limits.mjs';
import { peers } from './peers.mjs';
import { server } from './server.mjs';

const PARTS = new Map(Object.entries({ peers, costs, server, limits }));
const asked = process.argv.length > 2 ? process.argv.slice(2) : [...PARTS.keys()];
const unknown = asked.find((name) => !PARTS.has(name));
if (unknown) throw new Error(`There is no benchmark '${unknown}'. Choose from ${[...PARTS.keys()].join(', ')}.`);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const name of asked) await PARTS.get(name)();
