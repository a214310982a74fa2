// What a name that is no command's was probably meant to be.
import { excerpt } from '../../diagnostics/excerpt.js';
import { fold } from '../../diagnostics/fold.js';
import { isDoubling, isSwap } from '../../diagnostics/near-miss.js';
import { diagnostic, type Fix, type Report } from '../../diagnostics/report.js';
import type { Input } from '../../engine/input/input.js';
import type { Accepted, Rejected } from '../../engine/match.js';
import { offer } from '../../engine/report/correction.js';
import { quoted } from '../../lexer/quotes.js';
import { Converted } from '../../types/contract/converted.js';
import { hasRole } from '../../vocabulary/chat-words.js';
import { type AnyCommand, isRunnable, leafOf, type Path } from '../definition.js';
import { mayKnow } from '../running/access.js';
import type { Call } from '../running/call.js';
import { type Parsed, parseText } from '../running/invocation.js';
import type { CommandTable } from './command-table.js';
import { nameEnd } from './prefix.js';
import { route, tablesUnder } from './route.js';

/** A shorter word is one slip from too many others: `set` and `get`, `add` and `and`. */
const SHORTEST_SURE = 5;

/** A command, and the fix that would make a text name it. */
interface Meant {
  command: AnyCommand;
  fix: Fix;
  /** The fix only parts a word in two, which is as likely chance: `saying` is no `say ing`. */
  isSplit?: boolean;
}

/** `bna`, `power level` for `powerlevel`, `roll20`, and `remindme`. */
function meantIn(table: CommandTable<AnyCommand>, text: string, { context }: Call): Meant[] {
  const renamed = [table.joinedAt(text, 0) ?? table.near(text, 0)].flat();
  const wordEnd = nameEnd(text, 0);
  const split = table.startsOf(text, 0).map(({ command, name, end }): Meant => {
    const rest = text.slice(end, wordEnd);
    const span = { start: 0, end: wordEnd };
    if (hasRole('me', rest, context)) return { command, fix: { span, text: name } };
    return { command, fix: { span, text: `${name} ${rest}` }, isSplit: /^\p{L}/u.test(rest) };
  });
  // To correct `roll2` to `roll` would lose the number.
  const keepingNumber = split.filter(({ isSplit }) => isSplit === false);
  if (keepingNumber.length > 0) return keepingNumber;
  return [
    ...renamed.map(({ command, name, end }) => ({ command, fix: { span: { start: 0, end }, text: name } })),
    ...split,
  ];
}

/** The values that a text gives, if it names a command that the caller may run. */
async function valuesOf(call: Call, above: Path, input: Input): Promise<Accepted<unknown> | undefined> {
  const { path, rest } = route(call.settings, input.text, 0, above);
  const allowed = isRunnable(leafOf(path)) && (await mayKnow(call, path));
  const parsed = allowed ? await parseText(leafOf(path), input.slice(rest), call.context) : undefined;
  return parsed?.ok ? parsed : undefined;
}

/** Whether the first argument is of a type that does not take just any word. */
const startsWithValue = ({ grammar, given }: Accepted<unknown>) =>
  given[0] !== undefined && grammar.positionals[0]?.type.catchAll === false;

/** The commands that a text may have been meant to name, each with the corrected text and whether that runs. */
async function corrections(call: Call, above: Path, input: Input) {
  const all = tablesUnder(call.settings, above).flatMap((table) => meantIn(table, input.text, call));
  const isKnown = await Promise.all(all.map(({ command }) => mayKnow(call, [...above, command])));
  const tried = await Promise.all(
    all
      .filter((_, index) => isKnown[index])
      .map(async (each) => {
        const corrected = input.edited([each.fix]) as Input;
        const values = await valuesOf(call, above, corrected);
        const isChance = each.isSplit && !(values && startsWithValue(values));
        return isChance ? [] : [{ ...each, corrected, runs: values !== undefined }];
      }),
  );
  const likeliestFirst = tried.flat().sort((a, b) => Number(b.runs) - Number(a.runs));
  return likeliestFirst.filter(
    (each, index) => likeliestFirst.findIndex(({ command }) => command === each.command) === index,
  );
}

/** The command that the text was probably meant to name, if the caller may know of it, and the report that says so. */
export async function nearCommand(
  call: Call,
  above: Path,
  input: Input,
): Promise<{ path: Path; rejected: Rejected } | undefined> {
  const m = call.messages;
  const { text } = input;
  const tried = await corrections(call, above, input);
  const running = tried.filter(({ runs }) => runs);
  const [first, ...rivals] = running.length > 0 ? running : tried;
  if (!first) return undefined;
  const { fix } = first;
  const extras =
    rivals.length > 0 ? { notes: [m.eitherFix([first, ...rivals].map((each) => each.fix.text))] } : { fix };
  const label = m.noSuchCommand(excerpt(text.slice(0, fix.span.end)));
  const report: Report = {
    input: text,
    diagnostics: [diagnostic('unknown_command', m.unknownCommand, fix.span, label, extras)],
  };
  const offers = running.map(({ corrected, command }) => ({ input: corrected, value: command }));
  return { path: [...above, first.command], rejected: { ok: false, report, offered: offer(report, offers) } };
}

/** Whether a word is so near a name that it is hardly a word of its own, as `removed` and `lost` are. */
function isClearSlip(word: string, name: string, { context }: Call): boolean {
  const [typed, meant] = [fold(word), fold(name)];
  if (hasRole('everyday', typed, context)) return false;
  const isLongEnough = meant.length >= SHORTEST_SURE && typed[0] === meant[0] && !typed.startsWith(meant);
  return isSwap(typed, meant) || isDoubling(typed, meant) || isLongEnough;
}

/** A command's own text would take `remvoe old one`, though `remove` is one of its subcommands. The person chooses. */
export async function subcommandOrText(
  call: Call,
  path: Path,
  input: Input,
  { grammar, given }: Accepted<unknown>,
): Promise<Parsed | undefined> {
  const { text } = input;
  const taker = grammar.positionals.find((_, slot) => [given[slot]].flat()[0] instanceof Converted);
  const hasSlip = (table: CommandTable<AnyCommand>) =>
    table.near(text, 0).some(({ name, end }) => isClearSlip(text.slice(0, end), name, call));
  if (!taker?.type.catchAll || !tablesUnder(call.settings, path).some(hasSlip)) return undefined;
  const running = (await corrections(call, path, input)).filter(({ runs, isSplit }) => runs && isSplit === undefined);
  const [first] = running;
  if (!first) return undefined;

  const { span } = first.fix;
  const own = taker.type.free ? { start: 0, end: text.length } : span;
  const asText = input.edited([{ span: own, text: quoted(text.slice(0, own.end)) }]) as Input;
  const staysText = (await parseText(leafOf(path), asText, call.context)).ok;
  const m = call.messages;
  const word = excerpt(text.slice(0, span.end));
  const only = diagnostic('ambiguous_value', m.unknownCommand, span, m.commandOrText(word, first.fix.text), {
    notes: [m.quoteToMakeText(word)],
  });
  const report: Report = { input: text, diagnostics: [only] };
  const offers = [...running.map(({ corrected }) => corrected), asText].map((each) => ({
    input: each,
    value: each.text,
  }));
  return { ok: false, report, offered: staysText ? offer(report, offers) : undefined };
}
