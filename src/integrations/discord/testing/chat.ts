import { GatewayDispatchEvents as Event, Events, type Guild } from 'discord.js';
import { INSIDE } from '../../../commands/definition.js';
import type { Incoming } from '../../../commands/incoming.js';
import type { AnyRouter } from '../../../commands/routing/router.js';
import { checkOptions, DefinitionError } from '../../../diagnostics/errors.js';
import type { WithButtons } from '../../../testing/drawn-buttons.js';
import { newChatMark } from '../../../testing/server.js';
import { connect } from '../connect.js';
import type { Discord } from '../platform.js';
import { chatMarks, probes } from '../probe.js';
import { slashCommands } from '../slash/json.js';
import { pressOf } from './buttons.js';
import { checkClock, objectsOf, pick } from './checking.js';
import { clientOf } from './client.js';
import type { ChannelData, UserData } from './data.js';
import { stopDownloads } from './downloads.js';
import { Exchange, Exchanges } from './exchanges.js';
import { Gateway } from './gateway.js';
import { Interaction } from './interaction.js';
import type { Answered, Calling, Pressing, Sending, ServerOptions, SlashValues } from './options.js';
import { populationOf } from './population.js';
import { replyingTo, Server } from './server.js';
import { SlashCall } from './slash.js';

const OPTIONS = ['members', 'users', 'roles', 'channels', 'messages', 'bot', 'now', 'buttons', 'respond'];
const PLACE = ['author', 'channel', 'dm'] as const;

interface DiscordChat<Result> {
  /** The server as the bot sees it now. */
  readonly guild: Guild;
  /** Sends a message, and waits until the bot has answered. */
  send(text: string, sending?: Sending): Promise<Result>;
  /** Calls a slash command, such as `'ban'` or `'role add'`, and waits until the bot has answered. */
  slash(name: string, values?: SlashValues, calling?: Calling): Promise<Result>;
  /** Presses the latest button that has this label, and waits until the bot has answered. It needs `buttons`. */
  press(label: string, pressing?: Pressing): Promise<Result>;
  close(): Promise<void>;
}

/** The router, as one that gives each message its probe. The test's own router is not changed. */
function probed(router: AnyRouter<Discord>): AnyRouter<Discord> {
  function handle(incoming: Incoming) {
    const probe = probes.get(incoming.message as object);
    const outcome = router.handle(Object.assign(incoming, { [INSIDE]: probe }));
    probe?.follow(outcome);
    return outcome;
  }
  return Object.assign(Object.create(router), { handle });
}

function serverOf(options: ServerOptions): Server {
  checkOptions(options, OPTIONS, 'testDiscord()');
  if (options.respond !== undefined && typeof options.respond !== 'function') {
    throw new DefinitionError("'respond' must be a function that takes a request, and gives a Response or nothing.");
  }
  const server = new Server(populationOf(options), checkClock(options.now));
  for (const { content, id, ...place } of objectsOf(options.messages ?? [], 'messages', ['content', 'id', ...PLACE])) {
    const { author, channel } = server.locate(place);
    server.post(author, channel, content, id === undefined ? {} : { id });
  }
  return server;
}

/**
 * A Discord server for a router, with no socket. Handlers get real discord.js objects. The first member and the bot have
 * every permission and outrank the rest, unless they are given `permissions`, a `rank` or `roles`.
 *
 * @example
 * const chat = await testDiscord(router, { members: ['Ann', 'Bob'] });
 * const { outcome, replies, requests } = await chat.send('!mute bob 10m');
 * await chat.slash('mute', { target: 'Bob', length: '10m' });
 * await chat.close();
 */
export function testDiscord<HasButtons extends boolean = false>(
  router: AnyRouter<Discord>,
  options?: ServerOptions<HasButtons>,
): Promise<DiscordChat<HasButtons extends true ? Answered & WithButtons : Answered>>;
export async function testDiscord(
  router: AnyRouter<Discord>,
  options: ServerOptions = {},
): Promise<DiscordChat<Answered>> {
  if (typeof router?.handle !== 'function') {
    throw new DefinitionError("testDiscord takes a router, as in testDiscord(new Router({ prefix: '!' }).add(ban)).");
  }
  const server = serverOf(options);
  const { population } = server;
  const gateway = new Gateway(population);
  const exchanges = new Exchanges(options.buttons ?? false);
  const client = await clientOf(server, gateway, exchanges, options.respond);
  chatMarks.set(client, newChatMark());
  const guild = client.guilds.cache.get(population.id) as Guild;
  // These listeners come before those of `connect`, so the probe is in place when they run.
  const attachProbe = (arrived: { id: string }) => {
    const exchange = exchanges.get(arrived.id);
    if (exchange) probes.set(arrived, exchange);
  };
  client.on(Events.MessageCreate, attachProbe).on(Events.InteractionCreate, attachProbe);
  const disconnect = connect(probed(router), client, { runButton: options.buttons ?? false });
  const allowDownloads = stopDownloads(client);

  /** Moves the clock, and finds who speaks where. */
  function enter(calling: Calling) {
    if (!client.isReady()) throw new DefinitionError('This chat is closed. Await each call before close().');
    const place = server.locate(calling);
    server.now = checkClock(calling.now) ?? server.now;
    return place;
  }

  function message(text: string, sending: Sending) {
    if (typeof text !== 'string') throw new DefinitionError("send() takes the message's text, as in send('!ping').");
    checkOptions(sending, [...PLACE, 'now', 'replyTo', 'attachments'], 'send()');
    const { author, channel } = enter(sending);
    const { replyTo, attachments = [] } = sending;
    const replied =
      replyTo === undefined ? undefined : server.post(pick(population.users, replyTo, 'replyTo'), channel, 'Hello');
    const data = server.post(author, channel, text, {
      attachments: server.attachments(attachments),
      ...(replied && replyingTo(replied)),
    });
    // Discord tells a bot nothing of a channel that it cannot view.
    const isHeard = guild.channels.cache.get(channel.id)?.permissionsFor(client.user)?.has('ViewChannel') !== false;
    return {
      exchange: new Exchange(data.id, author.id, server.now),
      begin: () => isHeard && gateway.dispatch(Event.MessageCreate, data),
    };
  }

  function slash(name: string, values: SlashValues, calling: Calling) {
    if (typeof name !== 'string') throw new DefinitionError("slash() takes the command's name, as in slash('ping').");
    checkOptions(calling, [...PLACE, 'now'], 'slash()');
    const { author, channel } = enter(calling);
    const call = new SlashCall(new Interaction(server, guild, author, channel));
    return interacted(author, call.begin(slashCommands(router), name, values));
  }

  function press(label: string, pressing: Pressing) {
    checkOptions(pressing, ['author', 'now'], 'press()');
    // Every user has a private chat, so this finds the presser wherever the button is.
    const { author } = enter({ ...pressing, dm: true });
    const button = exchanges.buttons.find(label, author.id);
    const channel = server.channel(button.message.channel_id) as ChannelData;
    if (channel.guild_id) server.locate({ author: author.id, channel: channel.id });
    return interacted(author, pressOf(new Interaction(server, guild, author, channel), button));
  }

  function interacted(author: UserData, data: { id: string }) {
    return {
      exchange: new Exchange(data.id, author.id, server.now),
      begin: () => gateway.dispatch(Event.InteractionCreate, data),
    };
  }

  return {
    guild,
    send: (text, sending = {}) => exchanges.run(() => message(text, sending)),
    slash: (name, values = {}, calling = {}) => exchanges.run(() => slash(name, values, calling)),
    press: (label, pressing = {}) => exchanges.run(() => press(label, pressing)),
    async close() {
      disconnect();
      allowDownloads();
      await client.destroy();
    },
  };
}
