import { RESTJSONErrorCodes as Code, type Guild } from 'discord.js';
import type { MessageData } from '../data.js';
import type { Gateway } from '../gateway.js';
import type { ApiRequest } from '../options.js';
import type { Server } from '../server.js';

/** A request, and all that is needed to answer it. */
export interface Asked {
  body: NonNullable<ApiRequest['body']>;
  files: readonly File[];
  query: URLSearchParams;
  server: Server;
  gateway: Gateway;
  /** The client's own view, which knows what the bot may do. */
  guild: Guild;
  /** Notes that the bot has said something. */
  said(text: string): void;
  /** Notes that the bot has given a message its components. */
  drew(message: MessageData): void;
}

/** By method and path. Each `:` of a path is one of `ids`. A route gives the JSON of its answer, or nothing. */
export type Routes = Record<string, (asked: Asked, ...ids: string[]) => object | undefined>;

/** Discord's answer to a request that it does not carry out. */
export class Refused extends Error {
  constructor(
    readonly status: number,
    readonly code: Code,
    message: string,
  ) {
    super(message);
  }
}

export function known<T>(
  found: T | undefined,
  what: 'Channel' | 'Member' | 'Message' | 'Role' | 'User' | 'Webhook',
): T {
  if (found === undefined) throw new Refused(404, Code[`Unknown${what}`], `Unknown ${what}`);
  return found;
}

export function permit(allowed: boolean | undefined): void {
  if (!allowed) throw new Refused(403, Code.MissingPermissions, 'Missing Permissions');
}
