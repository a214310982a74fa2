import { fold } from '../../diagnostics/fold.js';
import { QUOTES, quoted, typeable } from '../../lexer/quotes.js';
import { type Token, token } from '../../lexer/token.js';
import type { Converter } from '../../types/contract/converter.js';
import { Refusal } from '../../types/contract/refusal.js';
import { gluedReadings, isSetOff } from '../flags/flag-name.js';
import { isSwitch, type Parameter } from '../grammar/parameter.js';
import type { EditKind, MistakeOf, Piece } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import { endsInComma } from '../input/wrapping.js';
import { COST } from './costs.js';
import { detour, type Edit } from './detour.js';
import { fitsAny, wordAt } from './moves.js';
import { isUnderstood, nextParameters, placeOf, type Repair } from './repairs.js';
import type { Step } from './step.js';
import { textLimit } from './text-moves.js';

/** A way to rewrite the words from a step up to `to`. */
interface Proposal {
  to: number;
  text: string;
  cost: number;
  refusal?: Refusal | undefined;
  other?: MistakeOf<'edit'>['other'];
  /** The default is that the step's parameter takes the first of the words, and no catch-all takes the others. */
  accepts?: Edit['accepts'];
}

type Proposer = (step: Step, word: Token, words: Words) => Iterable<Proposal>;

const MOST_SUGGESTIONS = 3;
const LONGEST_GLUED = 64;
/** How many places are tried for the other half of a quote, besides the end of the line. */
const QUOTE_ENDS = 8;
const LONGEST_SWAPPED_TEXT = 40;

/** Makes a repair of a way to propose edits. Only an edit whose words then convert is offered. */
function editing(kind: EditKind, propose: Proposer): Repair {
  return (step, words, offer) => {
    const { parameter } = step.node;
    const word = step.assigned ?? words.list[step.to];
    if (!word || (step.draft && kind !== 'flag name')) return;
    const byDefault: Edit['accepts'] = ([first, ...rest]) => first?.parameter === parameter && !rest.some(isCatchAll);
    for (const { to, text, cost, refusal, other, accepts = byDefault } of propose(step, word, words)) {
      const place = placeOf(step, to, words);
      const mistake = {
        move: 'edit',
        kind,
        parameter,
        refusal,
        other,
        ...place,
        fix: { span: place.span, text },
      } as const;
      for (const next of detour(step, { mistake, cost, accepts }, words)) offer(next);
    }
  };
}

const isCatchAll = ({ move, parameter }: Piece) =>
  move === 'take' && parameter.type.catchAll && parameter.kind !== 'flag';
const namesFlag: Edit['accepts'] = (pieces) => pieces[0]?.move === 'name' && !pieces.some(isCatchAll);
const isCostly = ({ named, authored }: Converter) => named || authored;
const digitsIn = (text: string) => text.replace(/\D/g, '').length;

/** The words from a step up to `to`, as they were typed. */
function typedTo(word: Token, to: number, words: Words): string {
  return words.input.text.slice(word.start, words.at(to - 1).end);
}

function* respellings(step: Step, word: Token, words: Words, guessing: boolean): Iterable<Proposal> {
  let least: number = guessing || step.converted ? COST.rewording : COST.slip;
  for (const { end, refusal } of step.parameter?.type.free ? [] : (step.refused ?? [])) {
    const meanings = (guessing ? refusal.guesses : refusal.suggestions).slice(0, MOST_SUGGESTIONS);
    const typed = typedTo(word, end, words);
    const comma = word.kind === 'word' && endsInComma(typed) ? ',' : '';
    for (const meant of meanings) {
      const text = refusal.reason.verbatim ? meant : typeable(meant, step.parameter.type.maxWords);
      const addsUnit = /^[\d.,]+$/.test(typed) && /\p{L}$/u.test(text) && text.startsWith(typed);
      const cost = (addsUnit ? COST.nearClaim : least) + (digitsIn(text) < digitsIn(typed) ? COST.lostDigit : 0);
      yield { to: end, text: text + comma, cost, refusal };
    }
    if (meanings.length > 0) least += COST.shorterRun;
  }
}

/** What the type suggests, and `100` for `1o0`. */
export const typo = editing('typo', function* (step, word, words) {
  yield* respellings(step, word, words, false);
  const { end, refusal } = step.refused?.at(-1) ?? {};
  if (!end || word.kind !== 'word' || isUnderstood(step) || refusal?.suggestion !== undefined) return;
  const typed = typedTo(word, end, words);
  const text = typed.replace(/(?<=\d)o+|(?<=\d)l(?=\d)|^l(?=\d)/gi, (letters) =>
    letters.replace(/o/gi, '0').replace(/l/i, '1'),
  );
  if (text !== typed) yield { to: end, text, cost: COST.slip, refusal };
});

export const guess = editing('typo', (step, word, words) => respellings(step, word, words, true));

/** The places where a word could be two, those where one kind of character meets another first. */
function seamsOf(text: string): { at: number; clear: boolean }[] {
  const seams = Array.from({ length: text.length - 1 }, (_, index) => {
    const pair = text.slice(index, index + 2);
    return { at: index + 1, pair, clear: /^(?:\D\d|\d\D|\p{Ll}\p{Lu}|[^-][@#<-])$/u.test(pair) };
  });
  const inNumber = /^(?:\d[\d.,]|[.+-]\d|[\ud800-\udbff].)$/s;
  return seams.filter(({ pair }) => !inNumber.test(pair)).sort((a, b) => Number(b.clear) - Number(a.clear));
}

/** `bob10m` */
export const missingSpace = editing('space', function* (step, word, words) {
  if (!step.refused || step.parameter.type.free || word.kind !== 'word' || isUnderstood(step)) return;
  const { type } = step.parameter;
  const takes = (taker: Converter, first: Token, text: string, count: number) =>
    !(words.conversions.convert(taker, first, text, count) instanceof Refusal);
  words.conversions.share();
  for (const { end, refusal } of step.refused) {
    const typed = typedTo(word, end, words);
    const glued = end === step.to + 1 ? word : words.at(end - 1);
    if (glued.kind !== 'word' || glued.text.length > LONGEST_GLUED) continue;
    const after = words.list.slice(end, words.runEnd(end - 1, step.ended, end + 3)).map(({ text }) => text);
    for (const { at, clear } of seamsOf(glued.text)) {
      const [head, tail] = [typed.slice(0, typed.length - glued.text.length + at), glued.text.slice(at)];
      const first = token('word', tail, 0, tail.length, 0);
      const headFits = () => takes(type, end === step.to + 1 ? { ...word, text: head } : word, head, end - step.to);
      const tailFits = ({ type: next }: Parameter) =>
        !next.catchAll &&
        (clear || !isCostly(next) || next !== type) &&
        [0, 1, 2, 3].some(
          (more) =>
            more < next.maxWords &&
            more <= after.length &&
            takes(next, first, [tail, ...after.slice(0, more)].join(' '), more + 1),
        );
      const restFits = () =>
        (tail.startsWith('--') && words.grammar.spellings.has(fold(tail.slice(2)))) ||
        nextParameters(step).some(tailFits);
      // The side that needs no request is asked first.
      const fits = isCostly(type) ? restFits() && headFits() : headFits() && restFits();
      if (fits) yield { to: end, text: `${head} ${tail}`, cost: COST.slip, refusal };
    }
  }
});

/** `2 d6`, `# general`. A number never gets more digits, a sign or a point that stood apart. */
export const extraSpace = editing('space', function* (step, word, words) {
  if (!step.refused || step.converted || step.parameter.type.free || word.kind !== 'word' || isUnderstood(step)) return;
  const { type } = step.parameter;
  const most = words.runEnd(step.to, step.ended, step.to + Math.min(type.maxWords, 3) + 1);
  for (let to = step.to + 2; to <= most; to++) {
    const [head, tail] = [typedTo(word, to - 1, words), words.at(to - 1)];
    if (tail.kind !== 'word' || (/(?:\d|^[-–—−+.,])$/.test(head) && /^\d/.test(tail.text))) continue;
    const { refusal } = step.refused.find(({ end }) => end === to) ?? step.refused.at(-1) ?? {};
    yield { to, text: head + tail.text, cost: COST.slip, refusal };
  }
});

/** `--days3` and `-- days` */
export const flagSpacing = editing('flag name', function* (step, word, words) {
  const name = step.outer ? undefined : words.nameAt(step.to, step.ended);
  const next = words.list[step.to + 1];
  if (
    name?.kind === 'dashes' &&
    next?.kind === 'word' &&
    words.grammar.spellings.has(fold(next.text.replace(/=.*/s, '')))
  ) {
    yield { to: step.to + 2, text: `--${next.text}`, cost: COST.slip, accepts: namesFlag };
  }
  if (name?.kind !== 'misspelt' && name?.kind !== 'unknown') return;
  const isNearMiss = name.kind === 'misspelt' && name.meant.length > 0;
  for (const [{ flag, typed }, rest] of gluedReadings(word, words.grammar)) {
    // `--envv` is no `--env v`.
    if (flag.type.catchAll && isNearMiss && !isSetOff(rest)) continue;
    yield { to: step.to + 1, text: `${typed} ${rest.replace(/^:/, '')}`, cost: COST.slip, accepts: namesFlag };
  }
});

/** `days 3`, `days=3`, `days: 3` */
export const lostDashes = editing('dashes', function* (step, word, words) {
  if (step.outer || step.ended || word.kind !== 'word' || words.nameAt(step.to, false)) return;
  const [, name = '', value = ''] = /^([^=:]+)[=:]?(.*)$/s.exec(word.text) ?? [];
  const spelling = words.grammar.spellings.get(fold(name));
  if (!spelling) return;
  const joint = isSwitch(spelling.flag) ? '=' : ' ';
  yield {
    to: step.to + 1,
    text: value ? spelling.typed + joint + value : spelling.typed,
    cost: COST.marks,
    accepts: namesFlag,
  };
});

const asOneValue =
  (step: Step): Edit['accepts'] =>
  (pieces, length) =>
    length === 1 && pieces[0]?.parameter === step.parameter;

/** `"pad thai` and `pad thai"` */
export const lostQuote = editing('quote', function* (step, word, words) {
  if (!step.node.parameter || step.parameter.type.free || !wordAt(step, words) || word.kind === 'quoted') return;
  const stop = words.runEnd(step.to, step.ended, words.list.length);
  const proposal = (to: number, text: string) => {
    const cost = COST.marks + (to === step.to + 1 ? COST.needlessQuotes : 0);
    return { to, text, cost, accepts: asOneValue(step) };
  };
  const closer = word.kind === 'unclosed' ? QUOTES.get(word.text.charAt(0))?.closers[0]?.charAt(0) : undefined;
  for (let to = step.to + 1; to <= stop; to = to - step.to < QUOTE_ENDS || to === stop ? to + 1 : stop) {
    const last = to === step.to + 1 ? word : words.at(to - 1);
    if (last !== word && (last.kind === 'quoted' || last.kind === 'unclosed')) return;
    if (closer) yield proposal(to, typedTo(word, to, words) + closer);
    else if (/["”]$/.test(last.text))
      return yield proposal(to, (last.text.endsWith('"') ? '"' : '“') + typedTo(word, to, words));
  }
});

/** `red apples 3`, where a value is one word unless it is quoted. */
export const noQuotes = editing('quote to join', function* (step, word, words) {
  const type = step.node.parameter?.type;
  if (!type?.catchAll || type.free || !step.converted || word.kind !== 'word') return;
  if (step.following.first.some((next) => next.type.free)) return;
  const stop = words.runEnd(step.to, step.ended, step.to + QUOTE_ENDS);
  for (let to = step.to + 2; to <= stop; to++) {
    const last = words.at(to - 1);
    if (last.kind !== 'word' || fitsAny(step.following.first, last, step, words)) return;
    yield { to, text: quoted(typedTo(word, to, words)), cost: COST.rewording, accepts: asOneValue(step) };
  }
});

/** The ends of the runs from a word that a parameter takes. Text changes places only with a phrase, as in `tea in 2h`. */
function endsFor({ type }: Parameter, partner: Parameter, from: number, step: Step, words: Words): number[] {
  const stop = words.runEnd(from, step.ended, from + LONGEST_SWAPPED_TEXT);
  if (type.free) return partner.type.goesOn ? Array.from({ length: stop - from }, (_, more) => from + more + 1) : [];
  const ends: number[] = [];
  for (let end = words.reach(type, words.at(from), step.ended); end > from; end--) {
    if (!(words.convert(type, words.at(from), end) instanceof Refusal)) ends.push(end);
  }
  return partner.type.free ? ends.slice(0, 1) : ends;
}

/** Two neighbouring values, each in the other's place. */
export const swap = editing('swap', function* (step, _, words) {
  const { parameter } = step.node;
  if (!parameter || step.outer || !wordAt(step, words)) return;
  for (const other of step.following.first) {
    const withText = parameter.type.free ?? other.type.free;
    const hasPhrase = other.type.free ? parameter.type.goesOn && !step.converted : other.type.goesOn;
    if (withText && !hasPhrase) continue;
    for (const middle of endsFor(other, parameter, step.to, step, words)) {
      if (words.runEnd(middle - 1, step.ended, middle + 1) === middle) continue;
      for (const to of endsFor(parameter, other, middle, step, words)) {
        const limit = parameter.type.free ? textLimit(step, words) : words.flagStop(step.to, step.ended);
        if (withText && to !== limit) continue;
        const [early, late] = [words.typed(step.to, middle), words.typed(middle, to)];
        const accepts: Edit['accepts'] = ([first, second, third], length) =>
          first?.parameter === parameter &&
          first.to === to - middle &&
          second?.parameter === other &&
          second.to === length &&
          !third;
        yield {
          to,
          text: `${late} ${early}`,
          cost: COST.rewording,
          other: { parameter: other, span: words.spanOf(step.to, middle) },
          accepts,
        };
        // Once the phrase is found, its shorter ends would only split it.
        if (withText) return;
      }
    }
  }
});
