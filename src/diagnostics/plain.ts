import { messagesWith, type Wording } from './messages.js';
import type { Diagnostic } from './report.js';
import { plain, plainTypeName } from './wording/plain.js';

const plainWordings = new WeakMap<Wording, Wording>();
const withPlainTypes = new WeakSet<Wording>();

/** The wording of the compact style. An entry that the author has replaced stays the author's. */
export function plainWording<M extends Wording>(m: M): M {
  const known = plainWordings.get(m);
  if (known) return known as M;
  const english = messagesWith(undefined);
  const own = Object.entries(plain).filter(([key]) => m[key as keyof Wording] === english[key as keyof Wording]);
  const made = own.length > 0 ? { ...m, ...Object.fromEntries(own) } : m;
  if (made !== m && m.typeName === english.typeName) withPlainTypes.add(made);
  plainWordings.set(m, made);
  return made;
}

/** What a usage line calls a type. */
export const typeInUsage = (name: string, m: Wording): string =>
  withPlainTypes.has(m) ? plainTypeName(name) : m.typeName(name);

const sentencesOf = ({ labels, notes }: Diagnostic) => [...labels.map(({ message }) => message), ...notes];

/** Words a diagnostic, and notes in it the sentences that the compact style has in other words. */
export function inBothStyles(m: Wording, word: (m: Wording) => Diagnostic): Diagnostic {
  const diagnostic = word(m);
  if (plainWording(m) === m) return diagnostic;
  const plainer = sentencesOf(word(plainWording(m)));
  for (const [index, sentence] of sentencesOf(diagnostic).entries()) {
    const other = plainer[index] ?? sentence;
    if (other !== sentence) diagnostic.plain = { ...diagnostic.plain, [sentence]: other };
  }
  return diagnostic;
}
