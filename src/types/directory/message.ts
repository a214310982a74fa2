import type { Token } from '../../lexer/token.js';
import { andThen } from '../contract/awaitable.js';
import { Converter, type ValueType } from '../contract/converter.js';
import type { PlatformObject } from '../contract/platform.js';
import { Refusal } from '../contract/refusal.js';
import type { Roster } from './directory.js';
import { isId, rosterFor, SOURCES, visibleHere } from './reference.js';

const NOT_A_MESSAGE = new Refusal({ notes: (m) => [m.linkOrId] });
const NOT_REPLIED_TO = new Refusal({ notes: (m) => [m.replyToIt] });

function idIn(text: string, first: Token, roster: Roster<unknown> | undefined): string | undefined {
  // This is the message that is replied to. A mention with a sigil is a person.
  if (first.kind === 'mention') return first.sigil === undefined ? first.id : undefined;
  const link = first.mark?.kind === 'link' ? first.mark.url : text.replace(/^<(\S+)>$/, '$1');
  return roster?.linkedId?.(link) ?? (isId(text, roster) ? text : undefined);
}

/** A message that the caller may read, by its link or its ID. */
export function message(): ValueType<PlatformObject<'posted'>> {
  const type = new Converter<unknown>({
    name: 'message',
    sources: SOURCES.messages,
    hint: (m) => m.linkOrId,
    read(text, scope, first) {
      const roster = scope.context.directory?.messages;
      const id = idIn(text, first, roster);
      if (id === undefined)
        return roster
          ? roster.partial
            ? NOT_REPLIED_TO
            : NOT_A_MESSAGE
          : rosterFor('messages', 'message', scope, false);
      return andThen(visibleHere('messages', 'message', id, scope), (entry) =>
        entry instanceof Refusal ? entry : entry.value,
      );
    },
  });
  return type as Converter<PlatformObject<'posted'>>;
}
