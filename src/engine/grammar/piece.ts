import type { Fix, Span } from '../../diagnostics/report.js';
import type { Converted } from '../../types/contract/converted.js';
import type { Choice, Refusal } from '../../types/contract/refusal.js';
import type { Parameter } from './parameter.js';

/** The words from `from` up to `to`. */
interface Run {
  readonly from: number;
  readonly to: number;
}

/** A parameter got a value. */
export interface Take extends Run {
  readonly move: 'take';
  readonly parameter: Parameter;
  readonly converted: Converted;
  /** It is one of the values between a list's separators, and `from` and `to` are those of them all. */
  readonly separated?: boolean;
}

/** A flag was named. */
export interface Naming extends Run {
  readonly move: 'name';
  readonly parameter: Parameter;
}

/** The edits that can make wrong words right. */
export type EditKind =
  'typo' | 'space' | 'quote' | 'quote to join' | 'swap' | 'dashes' | 'flag name' | 'filler' | 'repeat';

type Wrong =
  /** A parameter's type does not take its words. `word` stands for a value that was not typed. */
  | { move: 'refuse'; parameter: Parameter; refusal: Refusal; word?: string }
  /** A parameter has too few values. `given` counts those that it has. */
  | { move: 'miss'; parameter: Parameter; given: number; refusal?: Refusal }
  | { move: 'surplus' | 'unknown flag'; parameter?: undefined }
  | { move: 'repeat flag'; parameter: Parameter; earlier: Span }
  | { move: 'needless value'; parameter: Parameter }
  /** The pieces after it are of the edited words. In a swap, `other` is the parameter whose value came early. */
  | {
      move: 'edit';
      kind: EditKind;
      parameter?: Parameter | undefined;
      refusal?: Refusal | undefined;
      other?: { parameter: Parameter; early: Span; late: Span } | undefined;
    };

/** One of several fixes, between which the person must choose. */
export type ChoiceFix = Fix & Pick<Choice, 'label'> & { makesText?: true };

/** Something that is wrong, before it is put into words. */
export type Mistake = Wrong & Run & { span: Span; fix?: Fix | undefined; choices?: ChoiceFix[] };

export type MistakeOf<Move> = Mistake & { move: Move };

/** What one move of the search did with some words. A reading is a list of these. */
export type Piece = Take | Naming | Mistake;

export const isMistake = (piece: Piece): piece is Mistake => piece.move !== 'take' && piece.move !== 'name';

export const isText = (piece: Piece | undefined): boolean =>
  piece?.move === 'take' && piece.parameter.type.free !== undefined;

export const isDrop = (piece: Piece): boolean =>
  piece.move === 'edit' && (piece.kind === 'filler' || piece.kind === 'repeat');

/** A fixed word is missing, or another stands in its place that is no typo of it. */
export const lacksKeyword = ({ move, parameter }: Piece): boolean =>
  (move === 'miss' || move === 'refuse') && parameter.kind === 'word';
