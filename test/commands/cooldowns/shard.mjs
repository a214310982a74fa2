// One process of a bot, on the built package. It handles each list of messages that its parent sends, all at once.
import { Command, cooldown, Router } from 'argspan';
import { Redis } from 'ioredis';
import { RateLimiterRedis } from 'rate-limiter-flexible';

const { port, options } = JSON.parse(process.argv[2]);
const limits = {};
const storeClient = new Redis({ host: '127.0.0.1', port, retryStrategy: () => 10, maxRetriesPerRequest: null });
// The client goes on trying by itself.
storeClient.on('error', () => {});
const limiterFor = (keyPrefix) =>
  new RateLimiterRedis({ storeClient, keyPrefix, points: 3, duration: 3600, ...options });

let [runs, errors] = [0, []];
function handler(_, [how]) {
  runs++;
  if (how === 'fail') throw new Error('Out of order');
}
const router = new Router({
  prefix: '!',
  errorLimit: false,
  context: { limits },
  onError: (error) => errors.push(error.message),
}).add(
  new Command('daily').check(cooldown({ limiter: limiterFor('daily') })).execute(handler),
  new Command('spin').check(cooldown({ limiter: limiterFor('spin'), refund: true })).execute(handler),
);

process.on('message', async ({ texts, id, lookupTimeout = 10_000, awaitsStore }) => {
  limits.lookupTimeout = lookupTimeout;
  if (awaitsStore) await storeClient.ping();
  [runs, errors] = [0, []];
  const replies = [];
  const incoming = { author: { id, displayName: id }, message: null, reply: (text) => replies.push(text) };
  const outcomes = await Promise.all(texts.map((text) => router.handle({ ...incoming, text })));
  process.send({ outcomes, runs, replies, errors });
});
process.on('disconnect', () => process.exit());
storeClient.once('ready', () => process.send('ready'));
