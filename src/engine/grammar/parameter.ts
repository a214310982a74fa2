import type { Context } from '../../types/contract/context.js';
import type { Converter, Source } from '../../types/contract/converter.js';

/** Where a value that was not typed may come from. */
export type Origin = Source | ((context: Context) => unknown);

/** Something that takes words: a positional argument, a flag, or a fixed word. */
export interface Parameter {
  kind: 'argument' | 'flag' | 'word';
  /** For a fixed word, the word. */
  name: string | undefined;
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
  /** Where its value comes from when it is left out, before the fallback. */
  from: readonly Origin[];
  /** The value when it is left out. */
  fallback: unknown;
  description: string | undefined;
  /** Text that attaches to its last word, such as `'s`. */
  suffix: string;
  /** The other names of a flag or a fixed word. */
  aliases: readonly string[];
  /** A flag that is also read as `name=value`. */
  bare: boolean;
}

export interface Flag extends Parameter {
  name: string;
}

export function parameter(given: Partial<Parameter> & Pick<Parameter, 'type'>): Parameter {
  const { kind = 'argument', name, position = 0, type, min = 1, max = 1, optional = false, list = false } = given;
  const { lazy = false, from = [], fallback, description, suffix = '', aliases = [], bare = false } = given;
  return {
    kind,
    name,
    position,
    type,
    min,
    max,
    optional,
    list,
    lazy,
    from,
    fallback,
    description,
    suffix,
    aliases,
    bare,
  };
}

export const isSwitch = ({ type, list }: Pick<Parameter, 'type' | 'list'>): boolean =>
  !list && type.native?.kind === 'boolean' && !type.mapped;

/** Whether some message can do without typing it. */
export const mayBeLeftOut = ({ optional, from }: Parameter): boolean => optional || from.length > 0;

export const dashed = (name: string): string => ([...name].length === 1 ? `-${name}` : `--${name}`);
