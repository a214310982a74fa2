import { chatMessagesWith } from '../../diagnostics/chat-messages.js';
import { checkOptions, DefinitionError } from '../../diagnostics/errors.js';
import { type Awaitable, adopt, andThen } from '../../types/contract/awaitable.js';
import type { Platform } from '../../types/contract/platform.js';
import type { Check, CommandContext } from '../context.js';
import { INSIDE } from '../definition.js';
import type { Limiter } from './limiter/limiter.js';
import { LimiterStore } from './limiter/limiter-store.js';
import { MemoryStore } from './memory-store.js';
import { Reloads } from './reloads.js';
import type { Cooling } from './spending.js';
import type { Store } from './store.js';

/** A test may call a check with a context of its own making, which has no inside. */
type CoolingContext = CommandContext & { [INSIDE]?: Cooling };

/** Outside a server the channel stands for it, and with no channel the author does. */
const SCOPES = {
  author: ({ author }: CommandContext) => author.id,
  channel: ({ context, author }: CommandContext) => (context.channel ?? author).id,
  server: ({ context, author }: CommandContext) => (context.server ?? context.channel ?? author).id,
};

type CooldownOptions<P extends Platform> = {
  /** Who shares the uses. The default is `'author'`. A function gives a key of your own. */
  by?: keyof typeof SCOPES | ((ctx: CommandContext<P>) => string | Promise<string>);
  /** A handler that throws spends nothing. */
  refund?: boolean;
} & (
  | {
      /** Milliseconds. */
      per: number;
      /** How many runs are allowed in that time. The default is 1. */
      uses?: number;
      limiter?: never;
    }
  | {
      /** One of rate-limiter-flexible's, so that shards share the count. It has its own `points` and `duration`. */
      limiter: Limiter;
      per?: never;
      uses?: never;
    }
);

function storeFor({ per, uses, limiter, refund = false }: CooldownOptions<Platform>): Store {
  if (limiter === undefined) {
    if (!(Number.isFinite(per) && per >= 0)) {
      throw new DefinitionError(
        `A cooldown of ${per} makes no sense. Give milliseconds, as in cooldown(5_000) or cooldown({ per: 5_000 }).`,
      );
    }
    if (uses === undefined || (Number.isInteger(uses) && uses > 0)) return new MemoryStore(per, uses ?? 1);
    throw new DefinitionError(`A cooldown cannot have ${uses} uses. Give a whole number above zero.`);
  }
  if (per !== undefined || uses !== undefined) {
    throw new DefinitionError(
      'A cooldown with a limiter takes no per or uses. Give the limiter its duration and points.',
    );
  }
  const lacking = (['consume', 'reward'] as const)
    .slice(0, refund ? 2 : 1)
    .find((name) => typeof limiter?.[name] !== 'function');
  if (!lacking) return new LimiterStore(limiter);
  throw new DefinitionError(
    `The limiter of a cooldown has no ${lacking}(). Give one of rate-limiter-flexible's, such as new RateLimiterRedis(…).`,
  );
}

/** Two IRC networks may each have an `alice`, and a `#help`. */
function withinNetwork(id: string, ctx: CoolingContext): string {
  const network = ctx[INSIDE]?.call.incoming.network;
  return network === undefined ? id : `${network}/${id}`;
}

function scopeFor({ by = 'author' }: CooldownOptions<Platform>): (ctx: CommandContext) => Awaitable<string> {
  if (typeof by !== 'function') {
    if (Object.hasOwn(SCOPES, by)) return (ctx) => withinNetwork(SCOPES[by](ctx), ctx);
    throw new DefinitionError(
      `A cooldown cannot be by '${by}'. Give 'author', 'channel', 'server' or a function of ctx.`,
    );
  }
  return (ctx) =>
    andThen(adopt(by(ctx)), (key: unknown) => {
      if (typeof key === 'string' || typeof key === 'number') return String(key);
      throw new DefinitionError(`The by of a cooldown gave ${String(key)}. Make it give a string, such as an ID.`);
    });
}

/**
 * A check that limits how often a command runs. A number is one run for each person in so many milliseconds.
 * A mistyped call does not count.
 *
 * @example
 * new Command('daily').check(cooldown(86_400_000));
 * new Command('spin').check(cooldown({ per: 60_000, uses: 3, by: 'channel' }));
 */
export function cooldown<P extends Platform = Platform>(limit: number | CooldownOptions<P>): Check<P> {
  const options = (typeof limit === 'object' && limit !== null ? limit : { per: limit }) as CooldownOptions<Platform>;
  checkOptions(options, ['per', 'uses', 'by', 'refund', 'limiter'], 'cooldown');
  const { refund: isRefundable = false } = options;
  if (typeof isRefundable !== 'boolean') {
    throw new DefinitionError(`The refund of a cooldown cannot be ${isRefundable}. Give true or false.`);
  }
  const [store, keyOf] = [storeFor(options), scopeFor(options)];

  const check = (ctx: CoolingContext): Awaitable<true | string> => {
    const { context, [INSIDE]: inside } = ctx;
    const cooldowns = inside?.cooldowns;
    if (cooldowns === 'unasked') return true;
    if (inside) reloads?.notice(inside.call.settings, inside.subject.path);
    const tooSoon = (left: number) => {
      const m = chatMessagesWith(context.messages);
      return Number.isFinite(left) ? m.coolingDown(Math.ceil(left / 1000)) : m.refused;
    };
    return andThen(keyOf(ctx), (key): true | string => {
      const left = store.wait(key, context);
      if (left > 0) return tooSoon(left);
      const spend = () =>
        andThen(store.take(key, context), (taken) =>
          typeof taken === 'number' ? tooSoon(taken) : { isRefundable, giveBack: taken },
        );
      const peek = async () => {
        const wait = (await store.peek?.(key, context)) ?? 0;
        return wait > 0 ? tooSoon(wait) : undefined;
      };
      cooldowns?.push({ by: store, spend, peek });
      return true;
    });
  };
  const { per, uses = 1, by = 'author' } = options;
  const reloads = store instanceof MemoryStore ? new Reloads(check, store, `${uses} in ${per} by ${by}`) : undefined;
  return check as Check as Check<P>;
}
