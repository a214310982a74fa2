import { Client, Events, GatewayIntentBits as Intent, Partials, type RESTOptions } from 'discord.js';
import { buttonsOf } from './buttons.js';
import type { MessageData } from './data.js';
import type { Exchanges } from './exchanges.js';
import type { Gateway } from './gateway.js';
import type { ServerOptions } from './options.js';
import { answer, type Outgoing, requestOf } from './routes/api.js';
import type { Server } from './server.js';

const INTENTS = [
  Intent.Guilds,
  Intent.GuildMembers,
  Intent.GuildMessages,
  Intent.MessageContent,
  Intent.DirectMessages,
];
const GATEWAY_INFO = {
  url: '',
  shards: 1,
  session_start_limit: { total: 1, remaining: 1, reset_after: 0, max_concurrency: 1 },
};

/** A real client that is logged in to the made-up server. Only discord.js's own options keep it off the network. */
export async function clientOf(
  server: Server,
  gateway: Gateway,
  exchanges: Exchanges,
  respond: ServerOptions['respond'],
): Promise<Client<true>> {
  async function makeRequest(url: string, outgoing: Outgoing): Promise<Response> {
    const guild = client.guilds.cache.get(server.population.id);
    // Before the server has arrived, the client asks only where the gateway is.
    if (!guild) return Response.json(GATEWAY_INFO);
    const [request, query] = requestOf(url, outgoing);
    const exchange = exchanges.note(request);
    const said = (text: string) => exchange?.replies.push(text);
    const drew = (message: MessageData) => exchanges.drew(exchange, buttonsOf(message));
    try {
      return (await respond?.(request)) ?? answer(request, { query, server, gateway, guild, said, drew });
    } catch (error) {
      exchange?.failures.push(error);
      throw error;
    }
  }

  const client: Client = new Client({
    intents: INTENTS,
    partials: [Partials.Channel],
    shards: [0],
    ws: { buildStrategy: gateway.buildStrategy },
    rest: {
      api: '',
      makeRequest: makeRequest as RESTOptions['makeRequest'],
      globalRequestsPerSecond: Number.POSITIVE_INFINITY,
    },
  });
  const ready = new Promise<Client<true>>((resolve) => client.once(Events.ClientReady, resolve));
  await client.login('test-token');
  return await ready;
}
