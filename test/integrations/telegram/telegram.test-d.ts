import { ArgParser, Command, Router, types } from 'argspan';
import { opOnly } from 'argspan/irc';
import { adminOnly, botCommands, grammyContext, groupOnly, middleware, type Telegram } from 'argspan/telegram';
import { type Context, InlineKeyboard } from 'grammy';
import type { BotCommand, Message } from 'grammy/types';
import { expectTypeOf } from 'vitest';

type WithSession = Context & { session: { count: number } };

const parser = new ArgParser().arg('file', types.attachment()).arg('post', types.message());
const own = parser.attach(new Command<Telegram>('x')).execute(async (ctx, { file, post }) => {
  expectTypeOf(file).toEqualTypeOf<Telegram['attachment']>();
  expectTypeOf(post).toEqualTypeOf<Message & { id: string }>();
  expectTypeOf(grammyContext(ctx)).toEqualTypeOf<Context>();
  expectTypeOf(grammyContext<WithSession>(ctx).session.count).toEqualTypeOf<number>();
  await ctx.reply('<b>Hi</b>', { parse_mode: 'HTML', reply_markup: new InlineKeyboard().text('More'), ping: true });
  // @ts-expect-error no such parse mode
  await ctx.reply('Hi', { parse_mode: 'BBCode' });
  // @ts-expect-error the text comes first
  await ctx.reply({ text: 'Hi' });
});

const neutral = parser.attach(new Command('y')).execute(async (ctx) => {
  // @ts-expect-error grammY's options need a Telegram command
  await ctx.reply('Hi', { parse_mode: 'HTML' });
  // @ts-expect-error and so does its context
  grammyContext(ctx);
});
const checked = new Command('z')
  .check(groupOnly, adminOnly)
  .execute((ctx) => expectTypeOf(ctx.message).toEqualTypeOf<Message>());

middleware(new Router().add(neutral), { runButton: true, editToRetry: false });
middleware(new Router<Telegram>().add(neutral, own, checked));
expectTypeOf(botCommands(new Router().add(neutral, own))).toEqualTypeOf<BotCommand[]>();

// @ts-expect-error an IRC check makes an IRC command
middleware(new Router().add(new Command('x').check(opOnly)));
