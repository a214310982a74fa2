import type { Incoming } from '../../index.js';
import type { Manner, Placing } from '../../platform/index.js';
import { origins } from './checks.js';
import { contentOf, type Mentioned, mentionedIn } from './markup.js';
import type { Content, Slack } from './platform.js';
import { contentPost, LIMIT, type Post, reportPost, textPosts } from './replying/posts.js';
import type { Workspace } from './workspace.js';

/** What a message and a slash command have in common. */
export interface Said {
  workspace: Workspace;
  /** The user ID of the bot. */
  bot: string | undefined;
  message: Slack['message'];
  /** The text as Slack sent it. */
  markup: string;
  user: string;
  channel: string;
  /** Only the bot and this person are in the channel. */
  isDirect: boolean;
  runButton: boolean;
}

/** Sends one message of an answer or a report. */
export type Send = (post: Post, how: Placing & { kind: 'answer' | 'notice' | 'report' }) => Promise<unknown>;

/** Looks up the names that `incomingOf` needs, so that it can give more than IDs. */
export function learnNames({ workspace, markup, user, channel, isDirect }: Said): Promise<void> {
  const author: Mentioned = { id: user, label: undefined };
  const place: Mentioned[] = isDirect ? [] : [{ id: channel, of: 'channel', label: undefined }];
  return workspace.learn([author, ...place, ...mentionedIn(markup)]);
}

/** Slack may know a zone that this Node does not, and a date would then fail. */
function knownZone(timeZone: string | undefined): string | undefined {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return timeZone;
  } catch {
    return undefined;
  }
}

/** The message as the router takes it, with the names that are known now. `own` is what only its kind has. */
export function incomingOf(said: Said, send: Send, own: Partial<Incoming<Slack>>): Incoming<Slack> {
  const { workspace, bot, message, isDirect } = said;
  const author = workspace.accountOf(said.user);
  const channelName = isDirect ? author.displayName : workspace.channels.kept(said.channel)?.name;
  const channel = { id: said.channel, name: channelName ?? said.channel };
  const content = contentOf(said.markup, (mentioned) => workspace.nameFor(author, channel, mentioned));
  const [first] = content.mentions;
  const botName = first && first.id === bot ? content.text.slice(first.span.start, first.span.end) : undefined;
  origins.set(message, workspace);

  async function reply(answer: string | Content, { ping, notice, asks, buttons }: Manner) {
    const posts = typeof answer === 'string' ? textPosts(answer, ping, buttons) : [contentPost(answer, ping)];
    const sent = [];
    for (const post of posts) sent.push(await send(post, { kind: notice ? 'notice' : 'answer', asks }));
    return sent;
  }

  return {
    ...content,
    author,
    message,
    channel,
    server: isDirect ? undefined : workspace.team,
    // One router may serve several apps.
    identity: bot,
    locale: author.locale,
    botName,
    botMentions: botName ? [botName, `${botName}:`, `${botName},`] : [],
    buttons: said.runButton,
    maxLength: LIMIT,
    get timeZone() {
      return knownZone(author.tz);
    },
    get directory() {
      return workspace.directoryFor(author, channel);
    },
    reply,
    replyRich: reply,
    reject: (rejection, placing) => send(reportPost(rejection), { ...placing, kind: 'report' }),
    ...own,
  };
}
