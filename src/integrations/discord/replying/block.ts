import { INSIDE } from '../../../commands/definition.js';
import type { Rejection } from '../../../commands/incoming.js';
import { split } from '../../../commands/replying/split.js';
import { type Substitution, visibleLines } from '../../../render/cells.js';
import type { Drawing } from '../../../render/render.js';
import type { Directory } from '../../../types/directory/directory.js';

const LIMIT = 2000;
/** About what a phone shows of a code block. */
const PHONE_COLUMNS = 40;
const FENCE = '```';
/** There is no escape inside a block. A character of no width breaks a run of backticks up, and moves no caret. */
const BREAK = '\u200b';
/** A command to run gets one that nobody types there, so that it can be taken out when the command is pasted. */
const PASTED_BREAK = '\u2060';
const MENTION = /<(@[!&]?|#)(\d{1,20})>/g;
const ESCAPE = '\u001b';
/** Discord knows no code that ends one style alone. */
const STYLE_ENDS = new RegExp(`(?:${ESCAPE}\\[(?:22|39)m)+`, 'g');

/** Each mention as the name that the person saw. What they may not see stays an ID. */
function mentionsIn(input: string, directory: Directory | undefined): Substitution[] {
  return [...input.matchAll(MENTION)].flatMap(({ 0: mention, 1: sigil, 2: id = '', index }) => {
    const roster = sigil === '#' ? directory?.channels : sigil === '@&' ? directory?.roles : directory?.users;
    const entry = roster?.get?.(id);
    const name = (entry?.visible ?? true) === true ? entry?.names[0] : undefined;
    if (name === undefined) return [];
    const text = name === '@everyone' ? name : (sigil === '#' ? '#' : '@') + name;
    return [{ span: { start: index, end: index + mention.length }, text }];
  });
}

/** For a place where Discord draws no mention, such as a button. */
export const withNames = (text: string, directory: Directory): string =>
  mentionsIn(text, directory).reduceRight(
    (whole, { span, text: name }) => whole.slice(0, span.start) + name + whole.slice(span.end),
    text,
  );

const brokenUp = (text: string, mark: string) => text.replace(/`(?=`)/g, `\`${mark}`);

/** A message's text, with the fences of a pasted correction whole again. */
export const withFences = (text: string): string =>
  text.includes(PASTED_BREAK) ? text.replace(/`\u2060(?=`)/g, '`') : text;

/** The `Try:` and `Or:` lines, as they are drawn. */
function commandsOf({ correction, choices, advice }: Rejection): string {
  const count = choices?.length ?? (correction ? 1 : 0);
  return visibleLines(advice.slice(advice.length - count).join('\n')).join('\n');
}

/** A rejection as one message, in a code block that no input can close. Commands that are too long are left out. */
export function blockOf(
  rejection: Rejection,
  directory: Directory | undefined,
  color = false,
): { block: string; showsCommands: boolean } {
  const substitutions = mentionsIn(rejection.report.input, directory);
  const commands = commandsOf(rejection);
  // The rich style keeps each label beside its carets, as bots have always shown it. The compact one is for phones.
  const look: Drawing = { color, width: PHONE_COLUMNS, cropOnly: !rejection[INSIDE]?.isCompact, substitutions };
  for (let maxLength = LIMIT; ; ) {
    const drawn = rejection.render({ ...look, maxLength });
    const end = drawn.length - (drawn.endsWith(commands) ? commands.length : 0);
    const report = brokenUp(drawn.slice(0, end), BREAK).replace(STYLE_ENDS, `${ESCAPE}[0m`);
    const safe = report + brokenUp(drawn.slice(end), PASTED_BREAK);
    const block = `${FENCE}${color ? 'ansi' : ''}\n${safe}\n${FENCE}`;
    if (block.length <= LIMIT) return { block, showsCommands: end < drawn.length };
    maxLength = Math.min(maxLength, drawn.length) - (block.length - LIMIT);
  }
}

/** A handler's text as messages. A code block that is cut is closed, and opened again in the next message. */
export function messagesOf(text: string): string[] {
  if (text.length <= LIMIT || !text.includes(FENCE)) return split(text, LIMIT);
  let open = '';
  return split(text, LIMIT - 32).map((part) => {
    const whole = open + part;
    const fences = whole.match(/```(?:[\w+#-]{1,20}(?=\n))?/g) ?? [];
    open = fences.length % 2 === 1 ? `${fences.at(-1)}\n` : '';
    return open ? `${whole}\n${FENCE}` : whole;
  });
}
