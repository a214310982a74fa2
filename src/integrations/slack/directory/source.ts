import type { webApi } from '@slack/bolt';

/** Where one workspace's look-ups go. */
export interface Source {
  /** Read it for each request, since Bolt makes a new client when a token changes. */
  readonly client: webApi.WebClient;
  readonly teamId: string;
  onError(error: unknown): unknown;
}
