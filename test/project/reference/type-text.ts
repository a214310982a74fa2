// Joins the texts of types, with the brackets that they need and no part twice.

/** The parts of a type between the `|` or `&` that stand outside all of its brackets. */
function partsOf(type: string, operator: '|' | '&' | '=>'): string[] {
  const parts = [''];
  let depth = 0;
  for (const piece of type.split(/( [|&] | => |[()<>{}[\]])/)) {
    if (/^[(<{[]$/.test(piece)) depth++;
    if (/^[)>}\]]$/.test(piece)) depth--;
    if (depth === 0 && piece === ` ${operator} `) parts.push('');
    else parts[parts.length - 1] += piece;
  }
  return parts;
}

const has = (type: string, operator: '|' | '&' | '=>') => partsOf(type, operator).length > 1;

/** A text that begins with `Error:` is there for the compiler to quote. No author can give it. */
const isImpossible = (type: string) => type === 'never' || /^['`]Error:/.test(type);

export function union(types: readonly string[]): string {
  const all = types.flatMap((type) => (has(type, '=>') ? `(${type})` : partsOf(type, '|')));
  const parts = [...new Set(all)].filter((part) => !isImpossible(part));
  const [first = 'never'] = parts;
  return parts.length > 1 ? parts.join(' | ') : first.replace(/^\((\(.*\) => .*)\)$/, '$1');
}

export function intersection(types: readonly string[]): string {
  const parts = [...new Set(types)].filter((type) => !['unknown', '{}', 'Record<string, unknown>'].includes(type));
  return parts
    .map((part) => (parts.length > 1 && (has(part, '|') || has(part, '=>')) ? `(${part})` : part))
    .join(' & ');
}

export const arrayOf = (type: string) =>
  has(type, '|') || has(type, '&') || has(type, '=>') ? `(${type})[]` : `${type}[]`;

/** The type of an optional field, where `?` already says that it may be `undefined`. */
export const defined = (type: string) =>
  has(type, '=>') ? type : union(partsOf(type, '|').filter((part) => part !== 'undefined'));
