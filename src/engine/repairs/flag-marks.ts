import { fold } from '../../diagnostics/fold.js';
import { gluedReadings, isSetOff } from '../flags/flag-name.js';
import { isSwitch } from '../grammar/parameter.js';
import { COST } from './costs.js';
import type { Edit } from './detour.js';

import { editing, isCatchAll } from './editing.js';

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
