/**
 * What each mistake costs. The report is of the reading whose mistakes cost least in all.
 * An edit that gives a value costs less than giving words up, and less the surer it is.
 */
export const COST = {
  /** `to` in `bob to 5`, or a value said twice. Dropping it loses nothing. */
  drop: 4,
  /** `days 3`, or half a pair of quotes. Every letter is as it was typed. */
  marks: 5,
  /** Added for quotes around one word, which nobody needs to type. */
  needlessQuotes: 1,
  /** A typo, or a space that is missing or extra. Neither is likelier, so where both fit, neither is offered. */
  slip: 6,
  /** Added for a typo whose fix loses a digit: `bob2 weeks` is rather `bob 2 weeks`. */
  lostDigit: 1,
  /** Added for each flag's name or near miss that new quotes would hide, so that mending it is cheaper. */
  hidden: 7,
  /** A pattern's review objects to a word that converted. As with a typo, the rest is understood. */
  objection: 6,
  /** Words that are clearly a type's own, but invalid. Below a swap, so that a value out of range stays that. */
  claimed: 8,
  /** A swap, quotes around several words, a type's weak suggestion, or a typo in words that it need not take. Each assumes more than a slip of the finger. */
  rewording: 9,
  /** A flag that is unknown, given twice, or given a value that it does not take. Its dashes say what the word is. */
  flag: 9,
  /** Added for each word that may be an unknown flag's value. */
  flagValue: 2,
  /** Words that only look like a type's own. A swap explains more. */
  nearClaim: 10,
  /** A value is left out, and the words end or go on with the next one. Also the lines after a text of one line. */
  gap: 10,
  /** A word of the wrong type. */
  wrong: 11,
  /** Added for each further word of a wrong name or phrase: two mistakes cost more, and two typos less. */
  wrongWord: 5,
  /** Added for giving up words that an edit can mend. Else `3 dasy 1o prize` would be one missing value, and not two typos. */
  unmended: 5,
  /** A word with no use. Above `wrong`, so that a word in an optional value's place is taken for a try at it. */
  surplus: 12,
  /** Added for each further surplus word in front of a value, since `could you take` is one mistake. */
  surplusWord: 1,
  /** A word that is nothing like the fixed one. Above `surplus`, so that an overload with no such word is closer. */
  wrongKeyword: 13,
  /** Added for each further word of it. Above `wrongWord`, so that in `under old sofa` the name gets the word between. */
  wrongKeywordWord: 6,
  /** A value is left out, though the next word could be a try at it. */
  missing: 13,
  /** Added among overloads where the keyword is not typed, or another's is: the one whose keyword is typed is meant, mistakes and all. */
  otherOverload: 20,
} as const;
