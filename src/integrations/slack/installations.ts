import type { AllMiddlewareArgs, webApi } from '@slack/bolt';
import { type Bridge, PacedQueue, Recent } from '../../platform/index.js';
import type { Slack } from './platform.js';
import type { InTurn } from './replying/answers.js';
import { Workspace } from './workspace.js';

const WORKSPACES = 50;
/** Slack takes about one message a second in a channel, and short bursts. */
const BURST = 4;

/** What Bolt gives every listener about the workspace that an event is for. */
export type Authorized = Pick<AllMiddlewareArgs, 'client' | 'context'>;

/** The workspaces that one router serves through one app, and the messages that wait to go to them. */
export class Installations {
  private readonly workspaces = new Recent<Workspace>(WORKSPACES);
  private readonly outbox = new PacedQueue({ burst: BURST, ratePerLane: true });
  private readonly watched = new WeakSet<webApi.WebClient>();

  constructor(
    private readonly bridge: Bridge<Slack>,
    private readonly messageDelay: number,
  ) {}

  workspaceOf({ client, context }: Authorized): Workspace {
    const teamId = context.teamId ?? context.enterpriseId ?? '';
    const workspace = this.workspaces.keep(teamId, () => new Workspace(client, teamId, this.bridge.reportError));
    workspace.client = client;
    this.watch(client);
    return workspace;
  }

  /** After a 429, the client holds back all requests to every channel. So it is better not to get one. */
  turnsIn(channel: string): InTurn {
    return (request) => this.outbox.add(channel, request, this.messageDelay);
  }

  /** The client waits a rate limit out and tries again. Without this, the bot would only seem to hang. */
  private watch(client: webApi.WebClient): void {
    if (this.watched.has(client)) return;
    this.watched.add(client);
    // The name of the event is a member of an enum, and importing that would load Bolt.
    client.on('rate_limited' as webApi.WebClientEvent, (seconds: number) =>
      this.bridge.reportError(new Error(`Slack's rate limit holds the bot's requests back for ${seconds} s`)),
    );
  }
}
