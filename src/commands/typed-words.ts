import { Input } from '../engine/input/input.js';
import type { Context } from '../types/contract/context.js';

/** The input behind a handler's list of words, or behind its context. A `WeakMap` would triple the cost of routing. */
const SOURCE = Symbol('source');

const sourceOf = (holder: object) => (holder as { [SOURCE]?: Input })[SOURCE];

export function rememberSource(holder: object, input: Input): void {
  Reflect.defineProperty(holder, SOURCE, { value: input, writable: true });
}

/** The words of a command that has no parser. */
export function wordsOf(input: Input): string[] {
  const words = input.tokens().map(({ text }) => text);
  rememberSource(words, input);
  return words;
}

/**
 * Text or words as an input. Where they are a stretch of the message being handled, that is the input, so that its line
 * breaks, quotes and mentions are not lost on the way through a handler.
 */
export function inputOf(given: string | readonly string[], context: Context | undefined): Input {
  const source = (typeof given === 'object' ? sourceOf(given) : undefined) ?? (context && sourceOf(context));
  if (typeof given !== 'object') {
    const start = source?.marks && typeof given === 'string' ? source.text.lastIndexOf(given) : -1;
    return source && start >= 0 ? source.slice(start, start + given.length) : new Input(given);
  }
  const tokens = source?.tokens() ?? [];
  const from = tokens.findLastIndex((_, index) => given.every((word, offset) => tokens[index + offset]?.text === word));
  const [first, last] = [tokens[from], tokens[from + given.length - 1]];
  if (!source || !first || !last || given.length === 0) return Input.ofWords(given);
  return given.length === tokens.length ? source : source.slice(first.start, last.end);
}
