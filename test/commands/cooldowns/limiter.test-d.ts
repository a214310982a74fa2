import { Command, cooldown } from 'argspan';
import type { Discord } from 'argspan/discord';
import type { Redis } from 'ioredis';
import {
  type BurstyRateLimiter,
  type RateLimiterAbstract,
  RateLimiterMemory,
  type RateLimiterMongo,
  type RateLimiterPostgres,
  RateLimiterRedis,
} from 'rate-limiter-flexible';

declare const storeClient: Redis;
declare const other: RateLimiterAbstract | RateLimiterMongo | RateLimiterPostgres | BurstyRateLimiter;
const limiter = new RateLimiterRedis({ storeClient, points: 3, duration: 60 });

new Command<Discord>('x').check(cooldown({ limiter, refund: true, by: (ctx) => ctx.message.channelId }));
cooldown({ limiter: new RateLimiterMemory({ points: 1, duration: 1 }), by: 'server' });
cooldown({ limiter: other });
// @ts-expect-error the client is no limiter
cooldown({ limiter: storeClient });
// @ts-expect-error the limiter has its own points
cooldown({ limiter, uses: 3 });
