import { startingWith } from '../../diagnostics/fold.js';
import { complete } from '../../engine/complete.js';
import { leafOf, signaturesOf } from '../definition.js';
import { type Incoming, inputIn } from '../incoming.js';
import { known, mayKnow } from '../running/access.js';
import { Call } from '../running/call.js';
import { loadContext } from '../running/load-context.js';
import type { Finder } from './finder.js';
import { tablesUnder } from './route.js';
import type { Settings } from './settings.js';

/** Names of commands, and values of their arguments, for the last word of a message. */
export async function completions(settings: Settings, finder: Finder, incoming: Incoming): Promise<string[]> {
  const { text } = incoming;
  const lastWord = text.length - (text.split(/\s/).at(-1) as string).length;
  const found = await finder.find(incoming, text.slice(0, lastWord));
  if (!found) return [];
  const { path, rest, prefix } = found;
  const call = new Call(settings, incoming, prefix);
  await loadContext(call, path);
  if (!(await mayKnow(call, path))) return [];

  const below = tablesUnder(settings, path).flatMap(({ commands }) => [...commands].map((each) => [...path, each]));
  const allNames = (await known(call, below)).map((each) => leafOf(each).name);
  const names = startingWith(text.slice(rest), allNames).map((name) => (text.slice(0, rest) + name).slice(lastWord));
  const input = inputIn(incoming).slice(rest);
  const grammars = path.length > 0 ? signaturesOf(leafOf(path)).flatMap(({ grammar }) => grammar ?? []) : [];
  const values = await Promise.all(grammars.map((grammar) => complete(grammar, input, call.context)));
  return [...new Set([...names, ...values.flat()])];
}
