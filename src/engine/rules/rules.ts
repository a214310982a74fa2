import { rulebookOf } from '../search/questions.js';
import { lostOpeningQuote, unsureBoundary } from './boundaries.js';
import { nearMissBeforeValue, nearMissIsReported, nextValueFits, quotesMakeText, restNeedsTheWords } from './claims.js';
import { flagKeepsItsWords, offAfterSwitch } from './flags.js';
import { declaredPlaceWins, textHidesNoNearMiss, valueInsideText } from './hidden.js';
import {
  commasSeparateWords,
  listGoesOn,
  partsMustLookRight,
  separatorPromisesValue,
  typoStaysInList,
  wrongListIsReported,
} from './lists.js';
import { nameAfterValue, nameOrText, rivalName } from './names.js';
import type { Rule } from './rule.js';
import { lostSpaceBeforeText, openerBeforeValue, optionalValuesSwapped, valueInShortText } from './skipped.js';
import { clearValueIsKept, everydayWordIsText, membersInOrder, pronounMayBeText } from './taking.js';
import {
  lastWordIsNextValue,
  nextValueStaysWhole,
  textEndsOutsideValue,
  valueStaysWhole,
  wrongValueStaysWhole,
} from './whole-values.js';

/** Every veto and preference. Where two rules answer the same question, the earlier one decides. */
export const RULES: readonly Rule[] = [
  // Which words a value takes.
  membersInOrder,
  pronounMayBeText,
  everydayWordIsText,
  flagKeepsItsWords,
  clearValueIsKept,
  quotesMakeText,

  // A value of several words is not cut.
  nextValueStaysWhole,
  valueStaysWhole,
  lastWordIsNextValue,
  wrongValueStaysWhole,
  textEndsOutsideValue,

  // Lists.
  separatorPromisesValue,
  partsMustLookRight,
  typoStaysInList,
  wrongListIsReported,
  commasSeparateWords,

  // Words that were meant for a value, and are wrong.
  restNeedsTheWords,
  nextValueFits,
  nearMissBeforeValue,
  nearMissIsReported,
  declaredPlaceWins,
  textHidesNoNearMiss,

  // Doubts about a whole reading.
  nameAfterValue,
  optionalValuesSwapped,
  openerBeforeValue,
  valueInShortText,
  lostSpaceBeforeText,
  offAfterSwitch,
  valueInsideText,

  // Doubts about one value.
  rivalName,
  nameOrText,
  listGoesOn,
  unsureBoundary,
  lostOpeningQuote,
];

export const RULEBOOK = rulebookOf(RULES);
