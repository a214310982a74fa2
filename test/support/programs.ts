// Real servers, which tests start on 127.0.0.1.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, join } from 'node:path';

/** Where a program is installed, and what skips a test if it is not. In CI that is a failure. */
export function installed(name) {
  const program = [...process.env.PATH.split(delimiter), '/usr/sbin']
    .map((folder) => join(folder, name))
    .find(existsSync);
  function needed({ skip }) {
    if (program) return;
    const why = `This test needs ${name}: apt-get install ${name}`;
    if (process.env.CI === 'true') throw new Error(why);
    console.warn(why);
    skip(why);
  }
  return { program, needed };
}

export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}
