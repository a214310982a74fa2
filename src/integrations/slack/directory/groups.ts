import type { Entry, Named, Roster } from '../../../index.js';
import { Listing } from './listing.js';
import type { Source } from './source.js';

const GROUP_ID = /^S(?=.*\d)[A-Z\d]{7,14}$/;

/** The user groups of one workspace. They are what Slack has for roles. */
export class Groups {
  private readonly listing: Listing<Entry<Named>>;

  constructor(source: Source) {
    const request = async () => {
      const { usergroups = [] } = await source.client.usergroups.list();
      return usergroups.map(({ id = '', name = id, handle }) => {
        const typed = handle || name;
        return { id, value: { id, name: typed }, names: [typed, name], mentionable: true };
      });
    };
    this.listing = new Listing(request, source.onError);
  }

  nameOf(id: string): string | undefined {
    return this.listing.kept?.find((group) => group.id === id)?.value.name;
  }

  /** Someone who does not see everything, as a guest does not, can only mention a group. */
  roster({ seesEverything, isAdmin }: { seesEverything: boolean; isAdmin: boolean }): Roster<Named> {
    const { listing } = this;
    const entryOf = (group: Entry<Named>) => ({ ...group, editable: isAdmin });
    return {
      ...(seesEverything ? listing.names(entryOf) : { known: () => [] }),
      idPattern: GROUP_ID,
      fetch: async (id) => (await listing.load()).map(entryOf).find((group) => group.id === id),
    };
  }
}
