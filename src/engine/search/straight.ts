import type { Token } from '../../lexer/token.js';
import { Refusal } from '../../types/contract/refusal.js';
import { asGiven } from '../../types/contract/untyped.js';
import { assignedIn, isSwitchWord } from '../flags/flag-moves.js';
import { mayBeFlag, spelledAsDeclared } from '../flags/flag-name.js';
import type { Grammar } from '../grammar/grammar.js';
import type { Parameter } from '../grammar/parameter.js';
import type { Conversions } from '../input/conversions.js';
import { noneGiven, type Slots } from '../values.js';

/**
 * The values of a `straight` grammar's parameters, where each word has only one move: it is the next positional, or a
 * flag as it was declared, or that flag's value. Wherever there is a choice or a mistake, this gives up, and the search
 * begins. May throw `Pending`.
 */
export function readStraight(grammar: Grammar, words: readonly Token[], conversions: Conversions): Slots | undefined {
  const { positionals, spellingList } = grammar;
  const hasFlags = spellingList.length > 0;
  const given = noneGiven(grammar);
  let taken = 0;
  for (let at = 0; at < words.length; at++) {
    let word: Token | undefined = words[at] as Token;
    let parameter: Parameter;
    let slot: number;
    if (hasFlags && mayBeFlag(word)) {
      const spelling = spelledAsDeclared(word, spellingList);
      if (!spelling || spelling.negated) return undefined;
      parameter = spelling.flag;
      slot = positionals.length + parameter.position;
      if (given[slot]) return undefined;
      const next = at + 1 < words.length ? words[at + 1] : undefined;
      if (spelling.switches && !word.assigned) {
        if (isSwitchWord(next)) return undefined;
        given[slot] = asGiven(parameter.type, true);
        continue;
      }
      if (word.assigned) word = assignedIn(word);
      else word = next && !mayBeFlag(next) ? words[++at] : undefined;
      if (!word) return undefined;
    } else {
      if (taken === positionals.length) return undefined;
      slot = taken++;
      parameter = positionals[slot] as Parameter;
    }
    // A number in words may go on in the next word, or be left to a later argument.
    if (parameter.type.wordLimit && word.text.charCodeAt(0) > 0x39) return undefined;
    const value = conversions.convert(parameter.type, word, word.text, 1);
    if (value instanceof Refusal) return undefined;
    given[slot] = value;
  }
  return taken >= grammar.start.fewest ? given : undefined;
}
