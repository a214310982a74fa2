import type { Directory, Entry, Named, Roster } from '../../index.js';
import { RequestCache, SeenPeople } from '../../platform/index.js';
import type { Api, ApiUser, Chatter } from './platform.js';

const CHANNELS = 200;
const PEOPLE_IN_CHANNEL = 1000;
const LOOK_UPS = { size: 2000, lifetime: 10 * 60_000 };

/** Twitch refuses a request for anything else. A word of digits alone is more likely a count than a login. */
const LOGIN = /^(?!\d+$)[a-z\d]\w{2,24}$/i;
/** Only Twitch's first accounts have a shorter ID, and a count or an amount often has fewer digits. */
const USER_ID = /^[1-9]\d{6,11}$/;

function entryOf(value: Chatter): Entry<Chatter> {
  const { id, login, displayName } = value;
  return { id, value, names: displayName.toLowerCase() === login ? [displayName] : [login, displayName] };
}

const entryFrom = (user: ApiUser | null) =>
  user ? entryOf({ id: user.id, displayName: user.displayName, login: user.name }) : undefined;

/** Who exists for the commands of one connection. Twitch's chat does not list its viewers. */
export class Chatters {
  private readonly seen = new SeenPeople<Chatter>({ chats: CHANNELS, people: PEOPLE_IN_CHANNEL });
  private readonly answers = new RequestCache<Entry<Chatter> | undefined>(LOOK_UPS);

  constructor(private readonly api: Api | undefined) {}

  note(channel: Named, people: readonly Chatter[]): void {
    this.seen.note(channel.id, people);
  }

  /** `shown` are the people of the message itself. They count even if a busy chat has pushed them out since. */
  directoryOf(channel: Named, shown: readonly Chatter[]): Directory {
    const people = this.rosterOf(channel, shown);
    const here = { id: channel.id, value: channel, names: [channel.name] };
    // Anyone can watch and write, so a channel has no members apart from Twitch's users.
    return { users: people, members: people, channels: { known: () => [here], idPattern: USER_ID } };
  }

  private rosterOf(channel: Named, shown: readonly Chatter[]): Roster<Chatter> {
    const { api, answers } = this;
    // A login that has changed hands belongs to whoever was seen with it last.
    const everyone = () => [
      ...new Map([...this.seen.in(channel.id), ...shown].map((each) => [each.login, each])).values(),
    ];
    const seen = { idPattern: USER_ID, known: () => everyone().map(entryOf) };
    if (!api) return { ...seen, partial: true };
    return {
      ...seen,
      fetch: (id) => answers.get(`#${id}`, () => api.users.getUserById(id).then(entryFrom)),
      // Twitch finds only a whole login.
      async search(word) {
        const login = word.toLowerCase();
        if (!LOGIN.test(login) || everyone().some((each) => each.login === login)) return [];
        const entry = await answers.get(login, () => api.users.getUserByName(login).then(entryFrom));
        return entry ? [entry] : [];
      },
    };
  }
}
