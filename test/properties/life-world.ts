// A bot whose every word can be traced to the message that it came from, and the six rules that its runs must keep.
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
  risky: (n) => `!pay ${n} green ${n} vault`,
  riskyMisspelt: (n) => `!pay ${n} gren ${n} vault`,
  ping: (n) => `!ping ${n}`,
  unknown: (n) => `!nope ${n}`,
  otherBots: (n) => `/settings ${n}`,
  likelyOtherBots: (n) => `.play ${n}`,
  number: (n) => `${n}`,
  prose: (n) => `lunch ${n}`,
  riskyProse: (n) => `vault ${n}`,
  yes: () => 'yes',
  no: () => 'no',
  cancel: () => 'cancel',
  empty: () => ' ',
};

/** A payment with such a note needs a yes. */
export const isRisky = (note) => note.startsWith('vault');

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
    .confirm((_, { note }) => slow().then(() => isRisky(note) && 'sure?'))
    .execute(async (ctx, { tag, coins, note }) => {
      const run = { wording: ctx.message, tag, coins, note };
      try {
        const way = wayOf(run, chat, runs);
        run.ways = isRisky(note) ? [`yes after ${way}`, yesOf(run, chat)] : [way];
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
  return { chat, runs, broken, slow, typed: 1000 };
}

function rule(number, holds, otherwise) {
  if (!holds) throw new Error(`Rule ${number}: ${otherwise}`);
}

export const isYesOrNo = ({ label }) => label === 'Yes' || label === 'No';
const stands = (wording) => !wording.message.isDeleted && wording.message.wordings.at(-1) === wording;

/** Judges a handler's start by what the chat has seen, and says what led to it. */
function wayOf({ wording, tag, coins, note }, chat, earlier) {
  const { message, text } = wording;
  rule(1, !earlier.some((run) => run.wording.message === message), `${text} ran twice`);
  rule(2, stands(wording) && text.startsWith(`!pay ${tag} `), `${text} ran after an edit or a deletion`);
  if (!text.includes('green')) {
    const isPressed = chat.presses.some(
      ({ button, from }) => button.under === wording && from === message.from && !isYesOrNo(button),
    );
    rule(3, isPressed, `${text} ran with no press by its author`);
    return 'press';
  }
  if ([TEXTS.whole(tag), TEXTS.risky(tag)].includes(text)) return message.wordings.length > 1 ? 'edit' : 'at once';
  const last = text === TEXTS.lacksBoth(tag) ? answerOf(`${coins}`, 'coins?', wording, wording, chat) : wording;
  answerOf(note, 'note?', wording, last, chat);
  return last === wording ? 'one answer' : 'two answers';
}

/** Judges the start of a handler that needed a yes, and says how that was given. */
function yesOf({ wording, tag, coins, note }, { messages, posts, presses }) {
  const shown = `sure?\ntag: ${tag}\ncolour: green\ncoins: ${coins}\nnote: ${note}`;
  const question = posts.find(({ drawn }) => drawn.some(({ text }) => text === shown));
  rule(6, question, `${wording.text} ran with values that were not shown`);
  rule(5, question.audience === wording.message.parts.audience, `'${shown}' went to another audience`);
  const isYes = ({ button, from }) => button.text === shown && button.label === 'Yes' && from === wording.message.from;
  if (presses.some(isYes)) return 'pressed yes';
  saidInAnswer('yes', { ...question, text: shown }, wording, wording, messages);
  return 'typed yes';
}

/** The wording that a value came from, which must be a true answer. `before` is what the question followed. */
function answerOf(value, asked, command, before, { messages, posts }) {
  rule(4, /^(?:(?:lunch |vault )?\d+|yes|no)$/.test(value), `'${value}' is no answer`);
  const question = posts.find(({ under, text }) => [command, before].includes(under) && text.startsWith(asked));
  return saidInAnswer(value, question, command, before, messages);
}

/** The first true answer with these words. Only `yes` and `no` may have been typed more than once. */
function saidInAnswer(value, question, command, before, messages) {
  let broken = new Error(`Rule 4: nobody said '${value}'`);
  for (const answer of messages.flatMap(({ wordings }) => wordings).filter(({ text }) => text === value)) {
    try {
      return checkedAnswer(answer, question, command, before);
    } catch (error) {
      broken = error;
    }
  }
  throw broken;
}

function checkedAnswer(answer, question, command, before) {
  const value = answer.text;
  const { from, parts } = answer.message;
  const own = command.message;
  rule(2, stands(answer), `the answer ${value} was edited or deleted`);
  rule(3, from === own.from, `someone else answered ${value}`);
  rule(4, question?.moment < answer.moment && !(parts.sentAt < 0), `${value} was sent before its question arrived`);
  rule(4, parts.channel.id === own.parts.channel.id, `${value} is from another channel`);
  rule(4, parts.repliedTo?.author.id !== 'stranger', `${value} is a reply to someone else`);
  const albums = [own, before.message].map((each) => each.parts.album);
  rule(4, parts.album === undefined || !albums.includes(parts.album), `${value} is the rest of an album`);
  rule(5, question.audience === own.parts.audience, `'${question.text}' went to another audience`);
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
