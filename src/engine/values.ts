import { Converted } from '../types/contract/converted.js';
import { Refusal } from '../types/contract/refusal.js';
import type { Given } from '../types/contract/untyped.js';
import type { Grammar } from './grammar/grammar.js';
import type { Parameter } from './grammar/parameter.js';
import type { Mistake, Piece } from './grammar/piece.js';
import { fromAttachment, fromOutside, type Supplied } from './input/outside.js';
import type { Words } from './input/words.js';

export type Values = Record<string, unknown>;

/** What each of a grammar's `parameters` was given. It is `undefined` for one that got nothing. */
export type Slots = (Given | undefined)[];

/** An array that is never specialised for numbers, which every parser that gives other values would have to undo. */
function blanks<T>(length: number): (T | undefined)[] {
  const slots = new Array<T | undefined>(length);
  for (let slot = 0; slot < length; slot++) slots[slot] = undefined;
  return slots;
}

export const noneGiven = ({ parameters }: Grammar): Slots => blanks(parameters.length);

export const valueOfGiven = (given: Given): unknown =>
  given instanceof Converted ? given.value : given.map(({ value }) => value);

/** What each parameter is given in a reading. */
export function givenIn(grammar: Grammar, pieces: readonly Piece[]): Slots {
  const given = noneGiven(grammar);
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index] as Piece;
    if ((piece.move !== 'take' && piece.move !== 'name') || piece.parameter.kind === 'word') continue;
    const { list } = piece.parameter;
    const slot = grammar.slotOf(piece.parameter);
    if (list) given[slot] ??= [];
    if (piece.move === 'name') continue;
    if (list) (given[slot] as Converted[]).push(piece.converted);
    else given[slot] = piece.converted;
  }
  return given;
}

/** Puts in the values that come from outside the text, and gives what is wrong with those or still missing. */
export function supplyAbsent(given: Slots, pieces: readonly Piece[], words: Words): Mistake[] {
  const { grammar, list, scope } = words;
  const place = words.place(list.length, list.length);
  const mistakes: Mistake[] = [];
  let attached = 0;
  for (const [slot, parameter] of grammar.parameters.entries()) {
    const { type, kind, from, optional, min, max } = parameter;
    const isRequiredFlag = kind === 'flag' && !optional;
    if (!(type.takesFiles || from.length > 0 || isRequiredFlag)) continue;
    if (given[slot] || pieces.some((piece) => piece.parameter === parameter)) continue;

    const files: Supplied[] = [];
    while (type.takesFiles && files.length < max) {
      const file = fromAttachment(type, attached, scope);
      if (!file) break;
      files.push(file);
      attached++;
    }
    const other = files.length === 0 ? fromOutside(parameter, scope) : undefined;
    const values: Converted[] = [];
    for (const { result, word } of other ? [other] : files) {
      if (result instanceof Refusal) mistakes.push({ move: 'refuse', parameter, refusal: result, word, ...place });
      // One that is refused still counts as given, so that no rule about several values misses it as well.
      values.push(...[result instanceof Refusal ? new Converted(undefined, word) : result].flat());
    }
    if (other || files.length > 0) given[slot] = parameter.list ? values : values[0];
    const isShort = files.length > 0 ? files.length < min : !other && !optional;
    if (isShort) mistakes.push({ move: 'miss', parameter, given: files.length, ...place });
  }
  return mistakes;
}

/** A list is copied, so that a handler that changes it does not change the default. */
const fallbackOf = ({ fallback }: Parameter) => (Array.isArray(fallback) ? [...fallback] : fallback);

/** The result object. */
export function assemble({ parameters, positionals, extras }: Grammar, slots: Readonly<Slots>): Values {
  const tuple = blanks<unknown>(positionals.length);
  const values: Values = extras.review ? {} : { arguments: tuple };
  for (let slot = 0; slot < parameters.length; slot++) {
    const parameter = parameters[slot] as Parameter;
    const given = slots[slot];
    const value = given ? valueOfGiven(given) : fallbackOf(parameter);
    if (slot < tuple.length) tuple[slot] = value;
    if (parameter.name !== undefined && (given || !extras.omitsAbsent)) values[parameter.name] = value;
  }
  return values;
}

/** The values that are given so far, by name. */
export const byName = ({ parameters }: Grammar, slots: Readonly<Slots>): Values =>
  Object.fromEntries(
    parameters.flatMap(({ name }, slot) => (name && slots[slot] ? [[name, valueOfGiven(slots[slot])]] : [])),
  );
