// Mistakes in the name of a flag.
import { fold } from '../../diagnostics/fold.js';
import { isDash } from '../../lexer/characters.js';
import { assignedIn, countSoFar, earlierUse, named } from '../flags/flag-moves.js';
import { akinFlags, bareName, gluedReadings, isSetOff, nameSpan } from '../flags/flag-name.js';
import { isSwitch } from '../grammar/parameter.js';
import type { Mistake } from '../grammar/piece.js';
import { COST } from './costs.js';
import type { Edit } from './detour.js';
import { removal, saysAgain } from './drops.js';
import { editing, isCatchAll } from './editing.js';
import { givingUp, placeOf, type Repair } from './repair.js';

const MOST_FLAG_VALUES = 3;

const namesFlag: Edit['accepts'] = (pieces) => pieces[0]?.move === 'name' && !pieces.some(isCatchAll);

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
    // Any letters would do as its value, so `--description` may as well be a longer name for `--desc`.
    const cost = flag.type.catchAll && /^\p{L}{2,}$/u.test(rest) ? COST.rewording : COST.slip;
    yield { to: step.to + 1, text: `${typed} ${rest.replace(/^:/, '')}`, cost, accepts: namesFlag };
  }
});

/** `advantag`, for a switch that needs no dashes */
export const misspeltWordSwitch = editing('flag name', function* (step, word, { grammar }) {
  if (!grammar.hasWordSwitch || step.outer || step.ended || step.textSoFar || word.kind !== 'word') return;
  for (const { flag, typed } of grammar.nearBareFlags(word.text)) {
    if (flag.isWord) yield { to: step.to + 1, text: typed.replace(/^--?/, ''), cost: COST.slip, accepts: namesFlag };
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

/** A near miss is read as the flag that was meant, so it causes no other mistakes. */
export const misspeltFlag: Repair = (step, words, add) => {
  const name = step.outer ? undefined : words.nameAt(step.to, step.ended);
  if (name?.kind !== 'misspelt' && name?.kind !== 'unknown') return;
  const word = words.at(step.to);
  const near = name.kind === 'misspelt' ? name.meant : [];
  const meant = near.length > 0 ? near : akinFlags(bareName(word), words.grammar);
  for (const spelling of meant) {
    const span = nameSpan(word);
    const fix = { span, text: isDash(word.text.charCodeAt(0)) ? spelling.typed : spelling.typed.replace(/^--?/, '') };
    const mistake: Mistake = { move: 'edit', kind: 'flag name', from: step.to, to: step.to + 1, span, fix };
    const cost = (near.length > 0 ? COST.slip : COST.rewording) + (/\d$/.test(bareName(word)) ? COST.lostDigit : 0);
    add(named(step.at(step.to, mistake).charged(cost), spelling, countSoFar(step, spelling.flag) ?? 0, words));
  }
};

/** A flag that is unknown, given once too often, or given a value that it does not take. */
export const badFlag: Repair = (step, words, add) => {
  const name = step.outer ? undefined : words.nameAt(step.to, step.ended);
  if (!name || name.kind === 'dashes') return;
  const word = words.at(step.to);
  const place = { from: step.to, to: step.to + 1, span: nameSpan(word) };
  const skip = (mistake: Mistake, cost: number) => add(step.at(mistake.to, mistake).charged(cost));

  const known = name.kind === 'flag' ? [name] : name.kind === 'switches' ? name.spellings : [];
  const repeated = known.find(({ flag }) => countSoFar(step, flag) === undefined);
  const earlier = repeated && earlierUse(step, repeated.flag);
  if (earlier) {
    const { from } = earlier.name;
    const mistake: Mistake = {
      move: 'repeat flag',
      parameter: repeated.flag,
      earlier: nameSpan(words.at(from)),
      ...place,
    };
    const to = step.to + earlier.to - from;
    if (earlier.hasValue && saysAgain(words, from, earlier.to, step.to))
      skip({ ...mistake, to, fix: removal(step.to, to, words) }, COST.flag);
    else add(named(step.at(step.to, mistake).charged(COST.flag), repeated, 0, words));
  } else if (name.kind === 'flag') {
    const needless = name.negated && assignedIn(word);
    if (needless)
      skip({ move: 'needless value', parameter: name.flag, ...placeOf(step, step.to + 1, words) }, COST.flag);
  } else if (name.kind !== 'switches') {
    const most = word.assigned ? step.to + 1 : words.runEnd(step.to, step.ended, step.to + 1 + MOST_FLAG_VALUES);
    // A near miss is unknown only as a last resort, or the mistakes in its value would go untold.
    const cost = name.kind === 'misspelt' && name.meant.length > 0 ? 2 * COST.flag : givingUp(step, COST.flag);
    for (let to = step.to + 1; to <= most; to++)
      skip({ move: 'unknown flag', ...place, to }, cost + (to - step.to - 1) * COST.flagValue);
  }
};
