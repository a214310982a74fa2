import type { webApi } from '@slack/bolt';
import type { Directory, Named } from '../../index.js';
import { RequestCache } from '../../platform/index.js';
import { Channels, type Viewer } from './directory/channels.js';
import { Groups } from './directory/groups.js';
import { messagesIn } from './directory/messages.js';
import { People } from './directory/people.js';
import type { Source } from './directory/source.js';
import type { Mentioned } from './markup.js';
import type { Account } from './platform.js';

/** The Web API's client tries a request again for half an hour. A command waits this long for its names. */
const PATIENCE = 3_000;
/** Any further mention is shown by its ID, and is still looked up if it is a value. */
const MOST_NAMED = 10;
const TEAM = { size: 1, lifetime: 24 * 60 * 60_000 };

/** What is known of one workspace that the app is installed in. */
export class Workspace implements Source {
  readonly people: People;
  readonly channels: Channels;
  private readonly groups: Groups;
  private readonly teamName = new RequestCache<string | undefined>(TEAM);

  constructor(
    public client: webApi.WebClient,
    readonly teamId: string,
    readonly onError: (error: unknown) => unknown,
  ) {
    this.people = new People(this);
    this.channels = new Channels(this);
    this.groups = new Groups(this);
  }

  get team(): Named {
    return { id: this.teamId, name: this.teamName.peek('') ?? this.teamId };
  }

  /**
   * Looks up the names that a message gives only as IDs. It never rejects: a failure goes to `onError`, and the command
   * runs with what is known.
   */
  async learn(mentioned: readonly Mentioned[]): Promise<void> {
    const unnamed = new Map(mentioned.filter(({ of, label }) => !of || !label).map(({ id, of }) => [id, of]));
    const requests = [
      this.teamName.get('', async () => (await this.client.auth.test()).team),
      ...[...unnamed].slice(0, MOST_NAMED).map(([id, of]) => this.lookUp(id, of)),
    ];
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<Error>((resolve) => {
      timer = setTimeout(() => resolve(new Error(`Slack did not tell some names within ${PATIENCE} ms`)), PATIENCE);
    });
    const outcome = await Promise.race([Promise.all(requests.map((request) => request?.catch(this.onError))), late]);
    clearTimeout(timer);
    if (outcome instanceof Error) this.onError(outcome);
  }

  /** Someone as they are known now, with no request. */
  accountOf(id: string): Account {
    return this.people.kept(id) ?? { id, displayName: id };
  }

  nameFor(caller: Account, channel: Named, { id, of }: Mentioned): string | undefined {
    if (of === 'channel') return this.channels.nameFor(this.viewerOf(caller, channel), id);
    return of === 'role' ? this.groups.nameOf(id) : this.people.kept(id)?.displayName;
  }

  directoryFor(caller: Account, channel: Named): Directory {
    const viewer = this.viewerOf(caller, channel);
    return {
      ...this.people.rostersFor(caller),
      channels: this.channels.rosterFor(viewer),
      roles: this.groups.roster({ seesEverything: viewer.seesEverything, isAdmin: this.people.isAdmin(caller) }),
      messages: messagesIn(channel.id, this),
    };
  }

  private viewerOf(caller: Account, channel: Named): Viewer {
    return { id: caller.id, channel, seesEverything: this.people.seesEverything(caller) };
  }

  /** A group's mention comes with its name, and the list of groups needs a scope that few bots have. */
  private lookUp(id: string, of: Mentioned['of']): Promise<unknown> | undefined {
    if (of === 'role') return undefined;
    return of === 'channel' ? this.channels.get(id) : this.people.get(id);
  }
}
