// The WebSocket side: login, and events to the client.
import { GatewayIntentBits as Intent } from 'discord.js';
import { WebSocketServer } from 'ws';
import { byId, isThread, newId } from './guild.js';
import { JOINED } from './payloads.js';

export const TOKEN = 'stand-in-token';

export function gatewayOf(server, guild, payloads, requests) {
  const { guildId, bot, owner, roles, members, channels, dms, botSees } = guild;
  const { userJson, memberJson, roleJson, channelJson } = payloads;
  const url = () => `ws://127.0.0.1:${server.address().port}`;
  const connections = new Set();
  const send = (connection, op, d, t = null) => {
    connection.socket.send(JSON.stringify({ op, d, t, s: op === 0 ? ++connection.seq : null }));
  };
  const dispatch = (t, d) => {
    for (const connection of connections) send(connection, 0, d, t);
  };
  function tellOfMember(event, member) {
    for (const connection of connections) {
      if (connection.intents & Intent.GuildMembers) send(connection, 0, { guild_id: guildId, ...member }, event);
    }
  }
  function announce(message, event = 'MESSAGE_CREATE') {
    const channel = byId([...channels, ...dms], message.channel_id);
    const dm = channel.type === 1;
    if (!botSees(channel)) return;
    for (const connection of connections) {
      if (!(connection.intents & (dm ? Intent.DirectMessages : Intent.GuildMessages))) continue;
      const readable =
        connection.intents & Intent.MessageContent ||
        dm ||
        message.author.id === bot.id ||
        message.mentions.some((u) => u.id === bot.id);
      send(connection, 0, readable ? message : { ...message, content: '' }, event);
    }
  }

  function onFrame(connection, { op, d }) {
    if (op === 1) return send(connection, 11, null);
    requests.push({ method: 'GATEWAY', op, body: op === 2 || op === 6 ? { ...d, token: '(hidden)' } : d });
    if (op === 6) return send(connection, 9, false);
    if (op === 2) {
      if (d.token !== TOKEN) return connection.socket.close(4004, 'Authentication failed');
      connection.intents = d.intents;
      connections.add(connection);
      send(
        connection,
        0,
        {
          v: 10,
          user: userJson(bot),
          guilds: [{ id: guildId, unavailable: true }],
          session_id: newId(),
          resume_gateway_url: url(),
          application: { id: bot.id, flags: 0 },
        },
        'READY',
      );
      if (!(d.intents & Intent.Guilds)) return;
      send(
        connection,
        0,
        {
          id: guildId,
          name: 'Stand-in',
          owner_id: owner.id,
          unavailable: false,
          joined_at: JOINED,
          member_count: members.length,
          roles: roles.map(roleJson),
          members: members.filter((m) => m.cached !== false).map(memberJson),
          emojis: [],
          features: guild.language ? ['COMMUNITY'] : [],
          preferred_locale: guild.language ?? 'en-US',
          channels: channels.filter((c) => !isThread(c)).map(channelJson),
          threads: channels.filter((c) => isThread(c) && botSees(c)).map(channelJson),
        },
        'GUILD_CREATE',
      );
    }
  }

  const wss = new WebSocketServer({ server });
  wss.on('connection', (socket) => {
    const connection = { socket, seq: 0, intents: 0 };
    socket.on('message', (raw) => onFrame(connection, JSON.parse(raw)));
    socket.on('close', () => connections.delete(connection));
    socket.on('error', () => {});
    send(connection, 10, { heartbeat_interval: 41250 });
  });
  const close = () => {
    for (const socket of wss.clients) socket.terminate();
    wss.close();
  };
  return { url, dispatch, tellOfMember, announce, close };
}
