import { type Token, token } from '../../lexer/token.js';
import { type Awaitable, andThen } from '../../types/contract/awaitable.js';
import type { Context } from '../../types/contract/context.js';
import type { Converter, Source } from '../../types/contract/converter.js';
import { attempt } from '../../types/contract/derived.js';
import { Refusal } from '../../types/contract/refusal.js';
import type { Scope } from '../../types/contract/scope.js';
import { admitted, type Given } from '../../types/contract/untyped.js';
import { hasRole } from '../../vocabulary/chat-words.js';
import type { Origin, Parameter } from '../grammar/parameter.js';
import { answerOf } from './pending.js';

/** A value that was not typed, or its refusal, and what a report calls it. */
export interface Supplied {
  result: Given | Refusal;
  word: string;
}

const LONGEST_PRONOUN = 6;

/** The source that a word such as `me` or `here` names. */
export function pronounIn(text: string, { context }: Scope): Source | undefined {
  if (text.length > LONGEST_PRONOUN) return undefined;
  return hasRole('me', text, context) ? 'author' : hasRole('here', text, context) ? 'channel' : undefined;
}

const UNKNOWN_AUTHOR = new Refusal({ code: 'not_found', label: (m) => m.unknownAuthor, notes: (m) => [m.mentionOrId] });

const standIn = (id: string, sigil: Token['sigil']): Token => ({ ...token('mention', id, 0, 0, 0), sigil, id });

/** A source as the mention that would stand for it. A type that takes no people takes the message replied to. */
function mentionOf(source: Source, type: Converter, context: Context): [Token, string] | undefined {
  const { author, channel, repliedTo } = context;
  if (source === 'channel') return channel && [standIn(channel.id, '#'), channel.name];
  if (!type.sources.includes('author')) return repliedTo && [standIn(repliedTo.id, undefined), repliedTo.id];
  const person = source === 'author' ? author : repliedTo?.author;
  return person && [standIn(person.id, '@'), person.displayName];
}

function ask(
  origin: Origin,
  { type, list }: Pick<Parameter, 'type' | 'list'>,
  scope: Scope,
): Awaitable<Supplied | undefined> {
  if (typeof origin === 'function') {
    return andThen(
      attempt(() => origin(scope.context)),
      (value) => {
        if (value === undefined || value === null) return undefined;
        if (value instanceof Refusal) return { result: value, word: type.name };
        return admitted(type, value, list, scope);
      },
    );
  }
  const [mention, word = ''] = mentionOf(origin, type, scope.context) ?? [];
  // To go on to the next source would turn `!ban`, in reply to a deleted message, on its caller.
  if (!mention) return origin === 'reply' && scope.context.repliedTo ? { result: UNKNOWN_AUTHOR, word } : undefined;
  return andThen(
    type.convert(mention.text, scope, mention, 1),
    (result): Supplied => ({
      result: list && !(result instanceof Refusal) ? [result] : result,
      word,
    }),
  );
}

/** Asks once a parse. May throw `Pending`. */
function once(type: Converter, key: unknown, scope: Scope, make: () => Awaitable<Supplied | undefined>) {
  const keys = scope.once(type, () => new Map<unknown, object>());
  if (!keys.has(key)) keys.set(key, {});
  const answer = answerOf(type, scope.load(keys.get(key), make), scope);
  return answer instanceof Refusal ? { result: answer, word: type.name } : answer;
}

/** The value from the first of a parameter's sources that has one. */
export function fromOutside(parameter: Parameter, scope: Scope): Supplied | undefined {
  const { from, type } = parameter;
  const next = (index: number): Awaitable<Supplied | undefined> => {
    const origin = from[index];
    return origin && andThen(ask(origin, parameter, scope), (supplied) => supplied ?? next(index + 1));
  };
  return from.length > 0 ? once(type, parameter, scope, () => next(0)) : undefined;
}

/** What `me` or `here` stands for, to a type that takes such a thing. */
export function fromPronoun(type: Converter, text: string, scope: Scope): Supplied | undefined {
  const source = type.sources.length > 0 ? pronounIn(text, scope) : undefined;
  if (!source || !type.sources.includes(source)) return undefined;
  return once(type, source, scope, () => ask(source, { type, list: false }, scope));
}

/** The value of the message's attachment at some place, if it has one there. */
export function fromAttachment(type: Converter, index: number, scope: Scope): Supplied | undefined {
  const file = scope.context.attachments?.[index];
  if (!file) return undefined;
  return once(type, index, scope, () =>
    andThen(type.convert(file.id, scope, token('file', file.id, 0, 0, 0), 1), (result) => ({
      result,
      word: file.name,
    })),
  );
}
