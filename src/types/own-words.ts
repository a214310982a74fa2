// What `match` and `defineType` share: an author's function, over one word or several.
import { DefinitionError } from '../diagnostics/errors.js';
import { quoted } from '../lexer/quotes.js';
import { type Awaitable, andThen } from './contract/awaitable.js';
import type { Parts } from './contract/converter.js';
import { type Quantifier, rangeOf } from './contract/quantifier.js';
import { ambiguous, Refusal } from './contract/refusal.js';
import type { Scope } from './contract/scope.js';

export interface OwnWords {
  /** How many words a value has. The longest run that converts is taken. The default is one. */
  words?: Quantifier;
  /** Whether refused words were meant for this type. An optional argument then reports them, and is not skipped. */
  resembles?: (text: string) => boolean;
}

/** A space that parts two kinds of character. Two words or two numbers are rightly apart. */
const SEAM = /^(?:\d \D|\p{L} \P{L}|[^\p{L}\d\s] )/u;

/** The parts of a type that reads words with `parse`. */
export function ownWords<T>(
  name: string,
  parse: (text: string, scope: Scope) => Awaitable<T | Refusal>,
  { words = 1, resembles }: OwnWords,
): Pick<Parts<T>, 'name' | 'read' | 'minWords' | 'maxWords'> {
  if (resembles !== undefined && typeof resembles !== 'function') {
    throw new DefinitionError(`The 'resembles' of the type ${name} must be a function: (text) => /^\\d*d/.test(text).`);
  }
  const { min, max } = rangeOf(words);
  const fits = (text: string, scope: Scope) => andThen(parse(text, scope), (result) => !(result instanceof Refusal));

  /** For `1 d20+4`, the shorter run `1` must not stand in silence, since `1d20+4` fits too. */
  function withSpaceTooMany(text: string, scope: Scope): Awaitable<Refusal | undefined> {
    const space = text.lastIndexOf(' ');
    if (space < 1 || !SEAM.test(text.slice(space - 1))) return undefined;
    const [head, tail] = [text.slice(0, space), text.slice(space + 1)];
    const meanings = [head + tail, `${quoted(head)} ${tail}`];
    return andThen(fits(head + tail, scope), (isJoined) =>
      andThen(isJoined && fits(head, scope), (isBoth) =>
        isBoth ? ambiguous(meanings, { label: (m, word) => m.whereItEnds(word), verbatim: true }) : undefined,
      ),
    );
  }

  return {
    name,
    minWords: Math.max(min, 1),
    maxWords: max,
    read: (text, scope, _, count) =>
      andThen<T | Refusal, T | Refusal>(parse(text, scope), (result) => {
        if (!(result instanceof Refusal)) return result;
        const refusal = resembles?.(text) ? result.raisedTo('alike') : result;
        return count > Math.max(min, 1) ? andThen(withSpaceTooMany(text, scope), (other) => other ?? refusal) : refusal;
      }),
  };
}
