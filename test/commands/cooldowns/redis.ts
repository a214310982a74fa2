// A real Redis on 127.0.0.1, which a test can pause and restart.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { onTestFinished, vi } from 'vitest';
import { freePort, installed } from '../../support/programs.js';

export const redis = installed('redis-server');

/** Gives the means to end a process, which the end of the test does too. */
export function stopper(child) {
  const exited = once(child, 'exit');
  async function stop() {
    child.kill('SIGKILL');
    await exited;
  }
  onTestFinished(stop);
  return stop;
}

/** After a restart it has what was last saved with `client.save()`. */
export async function startRedis() {
  const [port, folder] = [await freePort(), mkdtempSync(join(tmpdir(), 'argspan-redis-'))];
  onTestFinished(() => rmSync(folder, { recursive: true }));
  let [server, stop] = [undefined, undefined];
  async function start() {
    server = spawn(redis.program, ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '', '--dir', folder]);
    stop = stopper(server);
    let log = '';
    server.stdout.on('data', (chunk) => {
      log += chunk;
    });
    await vi.waitUntil(() => log.includes('Ready to accept connections'), { timeout: 10_000, interval: 5 });
  }
  await start();
  const client = new Redis({ host: '127.0.0.1', port, retryStrategy: () => 10, maxRetriesPerRequest: null });
  // The client goes on trying by itself.
  client.on('error', () => {});
  onTestFinished(() => client.disconnect());
  return {
    port,
    client,
    start,
    stop: () => stop(),
    pause: () => server.kill('SIGSTOP'),
    resume: () => server.kill('SIGCONT'),
  };
}
