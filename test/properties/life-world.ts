// A bot whose every word can be traced to the message that it came from, and the five rules that its runs must keep.
import { ArgParser, Command, types } from 'argspan';
import { expect } from 'vitest';
import { Chat } from '../support/platform.js';

export const TIMEOUT = 60_000;
export const TRIES = 2;

/** What people type. `n` is new for each wording, so a value shows where it came from. */
export const TEXTS = {
  whole: (n) => `!pay ${n} green ${n} rent`,
  misspelt: (n) => `!pay ${n} gren ${n} rent`,
  ambiguous: (n) => `!pay ${n} rad ${n} rent`,
  lacksNote: (n) => `!pay ${n} green ${n}`,
  lacksBoth: (n) => `!pay ${n} green`,
  ping: (n) => `!ping ${n}`,
  unknown: (n) => `!nope ${n}`,
  otherBots: (n) => `/settings ${n}`,
  number: (n) => `${n}`,
  prose: (n) => `lunch ${n}`,
  cancel: () => 'cancel',
  empty: () => ' ',
};

const CLOCKS = { none: () => undefined, fine: (moment) => moment, coarse: (moment) => Math.floor(moment / 8) };
export const CLOCK_NAMES = Object.keys(CLOCKS);

const parser = new ArgParser()
  .arg('tag', 'int')
  .arg('colour', types.choice(['green', 'red', 'rod']))
  .arg('coins', 'int', { description: 'coins?' })
  .arg('note', 'text', { description: 'note?' });

/** `slow` is awaited wherever a real bot may wait. `broken` collects the rules that a run has broken. */
export function world({ clock, isWrapped, hasSlowPrefix }, slow) {
  const [runs, broken] = [[], []];
  const after = (value) => () => slow().then(() => value);
  const pay = parser
    .attach(new Command('pay').prompt({ timeout: TIMEOUT, tries: TRIES }).check(after(true)))
    .execute(async (ctx, { tag, coins, note }) => {
      const run = { wording: ctx.message, tag, coins, note };
      try {
        run.way = wayOf(run, chat, runs);
      } catch (error) {
        broken.push(error.message);
      }
      runs.push(run);
      await slow();
      await ctx.reply(`paid ${tag}`);
    });
  const ping = new Command('ping').execute(() => {});
  const chat = new Chat([pay, ping], { prefix: hasSlowPrefix ? after('!') : '!', context: after({}) });
  if (isWrapped) chat.router.use((_, next) => slow().then(next).then(slow));
  Object.assign(chat, { network: slow, clock: CLOCKS[clock] });
  return { chat, runs, broken, slow, typed: 100 };
}

function rule(number, holds, otherwise) {
  if (!holds) throw new Error(`Rule ${number}: ${otherwise}`);
}

const stands = (wording) => !wording.message.isDeleted && wording.message.wordings.at(-1) === wording;

/** Judges a handler's start by what the chat has seen, and says what led to it. */
function wayOf({ wording, tag, coins, note }, chat, earlier) {
  const { message, text } = wording;
  rule(1, !earlier.some((run) => run.wording.message === message), `${text} ran twice`);
  rule(2, stands(wording) && text.startsWith(`!pay ${tag} `), `${text} ran after an edit or a deletion`);
  if (!text.includes('green')) {
    const isPressed = chat.presses.some(({ button, from }) => button.under === wording && from === message.from);
    rule(3, isPressed, `${text} ran with no press by its author`);
    return 'press';
  }
  if (text === TEXTS.whole(tag)) return message.wordings.length > 1 ? 'edit' : 'at once';
  const last = text === TEXTS.lacksBoth(tag) ? answerOf(`${coins}`, 'coins?', wording, wording, chat) : wording;
  answerOf(note, 'note?', wording, last, chat);
  return last === wording ? 'one answer' : 'two answers';
}

/** The wording that a value came from, which must be a true answer. `before` is what the question followed. */
function answerOf(value, asked, command, before, { messages, posts }) {
  const answer = messages.flatMap(({ wordings }) => wordings).find(({ text }) => text === value);
  rule(4, answer && /^(lunch )?\d+$/.test(value), `'${value}' is no answer`);
  const { from, parts } = answer.message;
  const own = command.message;
  rule(2, stands(answer), `the answer ${value} was edited or deleted`);
  rule(3, from === own.from, `someone else answered ${value}`);
  const question = posts.find(({ under, text }) => [command, before].includes(under) && text.startsWith(asked));
  rule(4, question?.moment < answer.moment && !(parts.sentAt < 0), `${value} was sent before '${asked}' arrived`);
  rule(4, parts.channel.id === own.parts.channel.id, `${value} is from another channel`);
  rule(4, parts.repliedTo?.author.id !== 'stranger', `${value} is a reply to someone else`);
  const albums = [own, before.message].map((each) => each.parts.album);
  rule(4, parts.album === undefined || !albums.includes(parts.album), `${value} is the rest of an album`);
  rule(5, question.audience === own.parts.audience, `'${asked}' went to another audience`);
  return answer;
}

export function expectRulesKept({ chat, runs, broken }) {
  expect(broken).toEqual([]);
  for (const { wording, tag } of runs) {
    const result = chat.posts.find(({ text }) => text === `paid ${tag}`);
    rule(5, !result || result.audience === wording.message.parts.audience, `'paid ${tag}' went to another audience`);
  }
  expect(chat.errors.filter(({ message }) => message !== 'The network is down')).toEqual([]);
}
