import type { Token } from '../../lexer/token.js';
import type { Refusal } from '../../types/contract/refusal.js';
import type { Parameter, Spelling } from '../grammar/grammar.js';
import type { Use } from '../input/words.js';

/** Something that is wrong, before it is put into words. */
export type Mistake =
  | { kind: 'unknown flag'; word: Token; meant: Spelling | undefined }
  | { kind: 'repeated flag'; word: Token; use: Use }
  | { kind: 'needless value'; word: Token }
  | { kind: 'too few'; parameter: Parameter; first: Token; last: Token; given: number }
  | {
      kind: 'refused';
      parameter: Parameter;
      refusal: Refusal;
      first: Token;
      last: Token;
      beforeText?: boolean;
      /** It has more words than its type refused. */
      extended?: boolean;
    }
  | {
      kind: 'missing';
      parameter: Parameter;
      before: Token | undefined;
      expected?: string | undefined;
      greedy?: Use | undefined;
    }
  | { kind: 'left over'; first: Token; last: Token; after: Preceding | undefined };

/** The value that stands right before some words that are left over. */
export interface Preceding {
  parameter: Parameter;
  word: Token;
}
