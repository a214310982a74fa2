import { overridden, type Wording } from '../../diagnostics/messages.js';
import type { Context } from '../../types/contract/context.js';
import type { Converter, Source } from '../../types/contract/converter.js';

/** Where a value that was not typed may come from. */
export type Origin = Source | ((context: Context) => unknown);

/** Something that takes words: a positional argument, a flag, or a fixed word. */
export interface Parameter {
  kind: 'argument' | 'flag' | 'word';
  /** For a fixed word, the word. */
  name: string | undefined;
  /** The name as a person reads it, for a parameter that is argspan's own and so has a translation. */
  wordedName: ((m: Wording) => string) | undefined;
  /** Its place among the arguments, or among the flags. */
  position: number;
  type: Converter;
  /** How many values it takes, unless it is optional and left out. */
  min: number;
  max: number;
  optional: boolean;
  /** The value is an array. */
  list: boolean;
  lazy: boolean;
  /** It may stand before or after any other positional. */
  anywhere: boolean;
  /** What may stand between a list's values, in order of preference. */
  separators: readonly string[];
  /** Where its value comes from when it is left out, before the fallback. */
  from: readonly Origin[];
  /** The value when it is left out. */
  fallback: unknown;
  description: string | undefined;
  /** Text that attaches to its last word, such as `'s`. */
  suffix: string;
  /** The other names of a flag or a fixed word. */
  aliases: readonly string[];
  /** A flag that is also read as `name=value` and `name:value`, and unless it is `'unspaced'` as `name: value`. */
  bare: boolean | 'unspaced';
  /** A switch that is also read as its name alone, outside free text. */
  isWord: boolean;
  /** A flag whose value is a list, with one value from each use. */
  repeats: boolean;
}

export interface Flag extends Parameter {
  name: string;
}

// biome-ignore format: a table
const DEFAULTS: Omit<Parameter, 'type'> = {
  kind: 'argument', name: undefined, position: 0, min: 1, max: 1, optional: false, list: false, lazy: false, anywhere: false,
  from: [], fallback: undefined, description: undefined, separators: [], suffix: '', aliases: [], bare: false, isWord: false, repeats: false,
  wordedName: undefined,
};

export const parameter = (given: Partial<Parameter> & Pick<Parameter, 'type'>): Parameter =>
  overridden({ ...DEFAULTS, type: given.type }, given);

export const isSwitch = ({ type, list }: Pick<Parameter, 'type' | 'list'>): boolean =>
  !list && type.native?.kind === 'boolean' && !type.mapped;

export const isFree = ({ type }: Parameter): boolean => type.free !== undefined;

/** Whether some message can do without typing it. */
export const mayBeLeftOut = ({ optional, from }: Parameter): boolean => optional || from.length > 0;

export const dashed = (name: string): string => ([...name].length === 1 ? `-${name}` : `--${name}`);
