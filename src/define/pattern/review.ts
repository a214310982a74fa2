import { DefinitionError } from '../../diagnostics/errors.js';
import { fold } from '../../diagnostics/fold.js';
import type { Review, Reviewing } from '../../engine/grammar/grammar.js';
import type { Parameter } from '../../engine/grammar/parameter.js';
import { isMistake, type Piece, type Take } from '../../engine/grammar/piece.js';
import { adopt, handled } from '../../types/contract/awaitable.js';
import type { Context } from '../../types/contract/context.js';
import { ambiguous, Refusal } from '../../types/contract/refusal.js';
import { wrongWord } from '../keyword.js';
import type { Catalogue } from './catalogue.js';
import { MISSING } from './missing.js';
import { Namesakes } from './word-types.js';

export interface Rules {
  ids: readonly string[];
  /** For each dynamic word: the id of its token, and what that token's objects want there. */
  dynamics: ReadonlyMap<Parameter, { related: string; words: Catalogue }>;
  /** For each token: the names of its objects. */
  tokens: ReadonlyMap<Parameter, Catalogue>;
  where: ((values: Record<string, unknown>, context: Context) => unknown) | undefined;
  ties: 'first' | 'report';
}

const REFUSED = new Refusal({ code: 'not_allowed', label: (m, word) => m.doNotGoTogether(word) });

const isToken = ({ parameter, move }: Piece) => parameter?.kind === 'argument' && move !== 'edit';

/** One reading of a sentence, while it is narrowed down to one object for each token. */
class Narrowing {
  readonly pieces: Piece[];
  /** The indexes of the mistakes that are not worth reporting. */
  readonly excused = new Set<number>();
  /** By the index of a token's piece: the objects that still fit. */
  private readonly options = new Map<number, readonly unknown[]>();

  constructor(
    pieces: readonly Piece[],
    private readonly rules: Rules,
    private readonly reviewing: Reviewing,
  ) {
    this.pieces = [...pieces];
    for (const [index, piece] of pieces.entries()) {
      if (piece.move !== 'take' || !isToken(piece)) continue;
      const { value } = piece.converted;
      this.options.set(index, value instanceof Namesakes ? value.objects : [value]);
    }
  }

  /** Keeps the objects that go with each dynamic word. If none does, the word is wrong. */
  checkDynamics(): void {
    for (const [index, piece] of this.pieces.entries()) {
      const dynamic = piece.move !== 'edit' && piece.parameter && this.rules.dynamics.get(piece.parameter);
      if (!dynamic) continue;
      const token = this.pieces.findIndex((other) => isToken(other) && other.parameter?.name === dynamic.related);
      const objects = token < 0 ? [undefined] : this.options.get(token);
      if (!objects) {
        this.excuse(index);
        continue;
      }
      const typed = piece.move === 'take' ? fold(String(piece.converted.value)) : undefined;
      const fitting = objects.filter((object) => {
        const words = dynamic.words.namesOf(object);
        return typed !== undefined && (words.length === 0 || words.some((word) => fold(word) === typed));
      });
      if (fitting.length > 0) {
        if (token >= 0) this.options.set(token, fitting);
        continue;
      }
      const expected = [...new Set(objects.flatMap((object) => dynamic.words.namesOf(object)))];
      if (expected.length === 0) continue;
      // The right word may be all that it takes to tell them apart.
      if (token >= 0) this.options.set(token, objects.slice(0, 1));
      const refusal = wrongWord(expected, { suggest: () => expected[0] });
      this.pieces[index] = piece.move === 'miss' ? { ...piece, refusal } : this.refused(piece, refusal);
    }
  }

  /** Without its token, there is no telling what a dynamic word should be, so only the token is reported. */
  private excuse(index: number): void {
    const unknown = this.pieces[index]?.move === 'refuse';
    for (let at = index; at === index || (unknown && this.pieces[at]?.move === 'surplus'); at++) this.excused.add(at);
  }

  private refused(piece: Piece, refusal: Refusal): Piece {
    const { parameter, from, to } = piece;
    return { move: 'refuse', parameter: parameter as Parameter, refusal, from, to, span: this.reviewing.spanOf(piece) };
  }

  /** Picks each token's object. `where` is asked only about a sentence that has no other mistake. */
  choose(): void {
    const { context, spend } = this.reviewing;
    const { where, ties } = this.rules;
    const flawless = this.pieces.every((piece): boolean => !isMistake(piece) || piece.move === 'edit');
    if (where && flawless) {
      const passing = this.passing(where, context, spend, ties === 'first' ? 1 : 2);
      const last = [...this.options.keys()].at(-1) ?? this.pieces.length - 1;
      if (passing.length === 0) {
        const piece = this.pieces[last];
        if (piece) this.pieces[last] = this.refused(piece, REFUSED);
        return;
      }
      for (const [place, index] of [...this.options.keys()].entries()) {
        this.options.set(index, [...new Set(passing.map((objects) => objects[place]))]);
      }
    }
    for (const [index, objects] of this.options) {
      const piece = this.pieces[index] as Take;
      const tied = objects.length > 1 && ties !== 'first' && (flawless || !where);
      this.pieces[index] = tied
        ? this.refused(piece, this.tie(piece, objects))
        : { ...piece, converted: piece.converted.with(objects[0]) };
    }
  }

  /** The first few combinations of objects that `where` accepts. */
  private passing(
    where: NonNullable<Rules['where']>,
    context: Context,
    spend: () => void,
    enough: number,
  ): unknown[][] {
    const tokens = [...this.options];
    const passing: unknown[][] = [];
    const extend = (chosen: unknown[]): void => {
      for (const object of tokens[chosen.length]?.[1] ?? []) if (passing.length < enough) extend([...chosen, object]);
      if (chosen.length < tokens.length) return;
      spend();
      const values: Record<string, unknown> = Object.fromEntries(this.rules.ids.map((id) => [id, MISSING]));
      for (const [place, [index]] of tokens.entries()) {
        values[this.pieces[index]?.parameter?.name as string] = chosen[place];
      }
      const verdict = handled(adopt(where(values, context)));
      if (verdict instanceof Promise) {
        throw new DefinitionError('`where` cannot be async. Load what it needs in a source.');
      }
      if (verdict) passing.push(chosen);
    };
    extend([]);
    return passing;
  }

  /** Lists the objects where their other names tell them apart. */
  private tie({ parameter }: Piece, objects: readonly unknown[]): Refusal {
    const catalogue = this.rules.tokens.get(parameter as Parameter);
    const names = [...new Set(objects.map((object) => catalogue?.namesOf(object).join(' / ') ?? ''))];
    return ambiguous(names, {
      ...(names.length < objects.length && { label: (m, word) => m.fitsSeveral(word) }),
    });
  }
}

export function reviewWith(rules: Rules): Review {
  return (pieces, reviewing) => {
    const reading = new Narrowing(pieces, rules, reviewing);
    reading.checkDynamics();
    reading.choose();
    return reading.pieces.filter((_, index) => !reading.excused.has(index));
  };
}
