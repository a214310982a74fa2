// Which message is the answer to a question. Taking a wrong one runs a command that nobody meant, so a doubt means no.
import { fold } from '../../diagnostics/fold.js';
import type { Input } from '../../engine/input/input.js';
import { skipBlank } from '../../lexer/characters.js';
import { type Incoming, inputIn } from '../incoming.js';
import type { Found } from '../routing/finder.js';
import { hasPrefix } from '../routing/prefix.js';
import type { Arrival, Question } from './asking.js';
import type { Life } from './life.js';
import { isSurelyCommand } from './other-bots.js';

/** What a message says, without a mention of the bot before it. */
export function wordsIn(incoming: Incoming): Input {
  const { text, botMentions = [] } = incoming;
  const start = skipBlank(text, 0);
  const mention = botMentions.find((each) => hasPrefix(text, start, each));
  return mention ? inputIn(incoming).slice(skipBlank(text, start + mention.length)) : inputIn(incoming);
}

/** `cancel`, in English or the caller's language, with or without a prefix. */
export function cancels(incoming: Incoming, found: Found | undefined, cancelWord: string): boolean {
  const typed = found ? incoming.text.slice(found.rest) : wordsIn(incoming).text;
  return ['cancel', fold(cancelWord)].includes(fold(typed).replace(/^[!/]|[.!。]$/g, ''));
}

/** A known command or not. With the prefix `.`, `.hlep` is one and `.5` is none. */
export function isCommand(incoming: Incoming, found: Found | undefined): boolean {
  if (found && found.path.length > 0) return true;
  const hasOurPrefix = found !== undefined && found.prefix !== '' && !found.isMention;
  return (hasOurPrefix && /^\p{L}/u.test(incoming.text.slice(found.rest))) || isSurelyCommand(incoming);
}

/** Whether someone who was asked has gone on to a command. `!cancel` is an answer, unless a command has that name. */
export function isNewCommand(incoming: Incoming, found: Found | undefined, { interview }: Life): boolean {
  const isCancel = interview && !found?.path.length && cancels(incoming, found, interview.first.messages.cancelWord);
  return !isCancel && isCommand(incoming, found);
}

/** By the platform's clock. With none, or within one tick of it, the question must have been open when the message came. */
function cameAfter(question: Question, { sentAt }: Incoming, arrival: Arrival): boolean {
  const clocksTell = sentAt !== undefined && question.sentAt !== undefined && sentAt !== question.sentAt;
  return clocksTell ? sentAt > (question.sentAt as number) : question === arrival.openQuestion;
}

/** Where a platform does not say which messages are the bot's, any reply may be one to the question. */
function repliesToSomeoneElse({ repliedTo, author }: Incoming, { shown }: Life): boolean {
  if (!repliedTo || repliedTo.author?.id === author.id) return false;
  return shown.isAnswered && !shown.has(repliedTo.id);
}

/** A reply may start a thread, so it is judged by what it replies to. */
const isInOtherThread = ({ thread, repliedTo }: Incoming, life: Life) =>
  thread !== undefined && thread !== life.incoming.thread && !repliedTo;

/** Whether a message that is no command, from the person who was asked and in the same place, answers them. */
export function answers(incoming: Incoming, life: Life, arrival: Arrival): boolean {
  const question = life.interview?.question;
  const isEmpty = wordsIn(incoming).tokens().length === 0 && !incoming.attachments?.length;
  const isRestOfAlbum =
    arrival.isOfKnownAlbum || (incoming.album !== undefined && incoming.album === life.incoming.album);
  return (
    question !== undefined &&
    cameAfter(question, incoming, arrival) &&
    !repliesToSomeoneElse(incoming, life) &&
    !isInOtherThread(incoming, life) &&
    !isEmpty &&
    !isRestOfAlbum
  );
}
