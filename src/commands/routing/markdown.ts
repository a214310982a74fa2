/** What makes a line a quotation, a list item, a heading or small print. */
const BLOCK_MARK = /^(?:>|>>>|[-*]|#{1,3}|-#)(?=\s)/;
/** What stands on both sides of italics, bold, underlining, a strike-through, a spoiler or code. */
const PAIR_MARK = /^(?:\*{1,3}|_{1,3}|~~|\|\||`{1,3})/;
const RUNS = /\*+|_+|~+|\|+|`+/g;
const WORD_END = /^(?:$|[\s.,:;!?)…。、])/;

/** The characters that a mark can begin with. */
export const MARK_STARTS = '>-*#_~|`';

/** Whether a later mark closes the one that opens the text. In `*say *hi*` the last closes only the second. */
function isClosed(text: string, mark: string): boolean {
  // A lone `*` or `_` is common in values, as in `2*3`, `purge *` and `big_bob`, so it counts only at a word's end.
  const isCommon = mark === '*' || mark === '_';
  let open = 1;
  for (const { 0: run, index } of text.matchAll(RUNS)) {
    if (index === 0 || run !== mark) continue;
    const next = text.charAt(index + run.length);
    const startsWord = /\s/.test(text.charAt(index - 1));
    if (startsWord && /\S/.test(next)) open++;
    else if (isCommon ? !startsWord && WORD_END.test(next) : !startsWord || next === '') open--;
    if (open === 0) return true;
  }
  return false;
}

/** The markdown that a text opens with: `>` for `> so he said`, `~~` for `~~oops~~`, and nothing for `>ban`. */
export function openingMark(text: string): string {
  const [block] = BLOCK_MARK.exec(text) ?? [];
  if (block) return block;
  const [pair] = PAIR_MARK.exec(text) ?? [];
  return pair && isClosed(text, pair) ? pair : '';
}
