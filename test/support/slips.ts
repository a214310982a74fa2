// Valid commands in parts, and every way to make slips in them.

/** A value that is spelt from a fixed vocabulary: a name, a choice, a unit. */
export const word = (text) => ({ role: 'word', text });
/** Any other value, such as a number, a link or a roll. A changed letter would make it another one. */
export const value = (text) => ({ role: 'value', text });
export const quote = (text) => ({ role: 'quote', text: `"${text}"` });
export const flag = (name) => ({ role: 'flag', text: `--${name}` });
/** Words in which nothing is a slip. */
export const prose = (text) => ({ role: 'prose', text });
/** One of a list, where another order or a repeat is simply another list. */
export const listed = (part) => ({ ...part, listed: true });
/** A flag's value. */
export const given = (part) => ({ ...part, given: true });

export const textOf = (parts) => parts.map(({ text }) => text).join(' ');

const isValue = (part) => part?.role === 'word' || part?.role === 'value';
/** Each letter, and then a key beside it. */
const BESIDE = 'as bn cv df er fg gh hj io jk kl lk mn nm op po qw rt sd ty ui vb we xc yu zx';

/** A letter lost, doubled, missed or swapped with the next, at each place inside a word of five letters or more. */
function typos(text) {
  return [...text.matchAll(/[a-z]{5,}/gi)].flatMap(({ 0: letters, index }) =>
    [...letters.slice(1, -1)].flatMap((letter, offset) => {
      const at = index + offset + 1;
      const [before, after] = [text.slice(0, at), text.slice(at + 1)];
      const beside = BESIDE.match(new RegExp(`\\b${letter}(.)`, 'i'))[1];
      const swapped = before + after[0] + letter + after.slice(1);
      return [before + after, before + letter + letter + after, before + beside + after, swapped];
    }),
  );
}

/**
 * For each kind of slip, what may be typed for a part (`one`), or for it and the next (`two`). A `loose` command has a
 * string or some text, in which a stray word is no mistake.
 */
const KINDS = {
  typo: { one: ({ role, text }) => (role === 'word' || role === 'flag' ? typos(text) : []) },
  'letter for digit': { one: ({ text }) => (/^[1-9]\d*0$/.test(text) ? [text.replace(/0$/, 'o')] : []) },
  swap: {
    two: (a, b) =>
      [a, b].every((part) => isValue(part) && !part.listed && !part.given) ? [`${b.text} ${a.text}`] : [],
  },
  'space lost': {
    two: (a, b) =>
      (isValue(a) || a.role === 'flag') && isValue(b) && !/\d$|:\/\//.test(a.text) ? [a.text + b.text] : [],
  },
  'space added': {
    one: ({ role, text }, loose) =>
      role === 'prose' || (role === 'flag' && loose) ? [] : [text.replace(/^(?:--|[@#]|\d(?=d\d))/, '$& ')],
  },
  'quote lost': { one: ({ role, text }) => (role === 'quote' ? [text.slice(1), text.slice(0, -1)] : []) },
  'dashes lost': {
    one: ({ role, text }, loose) => (role === 'flag' && !loose ? [text.slice(2)] : []),
    two: (a, b, loose) =>
      a.role === 'flag' && b.given && !loose ? ['=', ': '].map((sign) => a.text.slice(2) + sign + b.text) : [],
  },
  wrapping: {
    one: (part) => (isValue(part) ? ['**_**', '||_||', '<_>', '[_]'].map((pair) => pair.replace('_', part.text)) : []),
  },
  repeat: { one: (part, loose) => (isValue(part) && !part.listed && !loose ? [`${part.text} ${part.text}`] : []) },
};

export const SLIP_KINDS = Object.keys(KINDS);

/** Each text that is one slip away from a command, with the place of the slip. */
export function slipsIn(parts, loose) {
  const right = textOf(parts);
  const slips = parts.flatMap((part, at) =>
    Object.entries(KINDS).flatMap(([kind, { one, two }]) => {
      const slip = (count) => (typed) => {
        const start = at > 0 ? textOf(parts.slice(0, at)).length + 1 : 0;
        const text = textOf(parts.toSpliced(at, count, { text: typed }));
        return { kind, text, at, count, typed, start, end: start + typed.length };
      };
      const next = parts[at + 1];
      return [...(one?.(part, loose) ?? []).map(slip(1)), ...((next && two?.(part, next, loose)) ?? []).map(slip(2))];
    }),
  );
  return slips.filter(({ text }) => text !== right);
}

/** Each text that has two of a command's slips, in different parts. Two lost quotes are left out: they make a pair. */
export function pairsAmong(slips, parts) {
  const put = (all, { at, count, typed }) => all.toSpliced(at, count, { text: typed });
  const mayFollow = (first, second) =>
    second.at >= first.at + first.count && [first, second].some(({ kind }) => kind !== 'quote lost');
  return slips.flatMap((first) =>
    slips.filter((second) => mayFollow(first, second)).map((second) => textOf(put(put(parts, second), first))),
  );
}
