import type { Grammar } from '../grammar/grammar.js';
import { type Rulebook, rulebookOf } from '../search/questions.js';
import { lostOpeningQuote, unsureBoundary, valueEndsSentence } from './boundaries.js';
import {
  nearKeywordIsChoice,
  nearMissBeforeValue,
  nearMissIsReported,
  nextValueFits,
  quotesMakeText,
  restNeedsTheWords,
} from './claims.js';
import { flagKeepsItsWords, offAfterSwitch } from './flags.js';
import { declaredPlaceWins, textHidesNoNearMiss } from './hidden.js';
import { noSpacesNeeded, valueInMiddleOfText, valueMovesToItsPlace, wordsRuleValueOut } from './in-text.js';
import {
  andEndsList,
  andEndsParts,
  commasSeparateWords,
  listGoesOn,
  partsMustLookRight,
  separatorPromisesValue,
  typoStaysInList,
  wrongListIsReported,
} from './lists.js';
import { nameAfterValue, nameOrText, oneNameTooMany, rivalName } from './names.js';
import type { Rule } from './rule.js';
import { lostSpaceBeforeText, openerBeforeValue, optionalValuesSwapped, valueInShortText } from './skipped.js';
import { oneSlipFromValue, slipAfterValue } from './slips.js';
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
  noSpacesNeeded,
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
  andEndsList,
  andEndsParts,
  separatorPromisesValue,
  partsMustLookRight,
  typoStaysInList,
  wrongListIsReported,
  commasSeparateWords,

  // Words that were meant for a value, and are wrong.
  restNeedsTheWords,
  nextValueFits,
  oneSlipFromValue,
  nearKeywordIsChoice,
  nearMissBeforeValue,
  nearMissIsReported,
  declaredPlaceWins,
  textHidesNoNearMiss,

  // A value inside a text.
  valueInMiddleOfText,
  wordsRuleValueOut,
  valueMovesToItsPlace,

  // Doubts about a whole reading.
  nameAfterValue,
  optionalValuesSwapped,
  openerBeforeValue,
  valueInShortText,
  lostSpaceBeforeText,
  offAfterSwitch,

  // Doubts about one value.
  rivalName,
  nameOrText,
  listGoesOn,
  oneNameTooMany,
  slipAfterValue,
  unsureBoundary,
  valueEndsSentence,
  lostOpeningQuote,
];

const byGrammar = new WeakMap<Grammar, Rulebook>();
/** Most grammars need the same rules as some other. */
const byRules = new Map<string, Rulebook>();

/** The rules that concern a grammar. */
export function rulebookFor(grammar: Grammar): Rulebook {
  const known = byGrammar.get(grammar);
  if (known) return known;
  const isConcerned = RULES.map(
    ({ concerns }) => !concerns || grammar.nodes.some(({ parameter }) => parameter && concerns(parameter)),
  );
  const rulebook = byRules.get(String(isConcerned)) ?? rulebookOf(RULES.filter((_, at) => isConcerned[at]));
  byRules.set(String(isConcerned), rulebook);
  byGrammar.set(grammar, rulebook);
  return rulebook;
}
