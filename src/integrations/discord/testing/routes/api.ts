// Discord's HTTP API with no socket: discord.js hands each request to a function of ours.
import { DefinitionError } from '../../../../diagnostics/errors.js';
import type { ApiRequest } from '../options.js';
import { INTERACTION_ROUTES } from './interactions.js';
import { MEMBER_ROUTES } from './members.js';
import { MESSAGE_ROUTES } from './messages.js';
import { type Asked, Refused } from './route.js';

const ROUTES = Object.entries({ ...MEMBER_ROUTES, ...MESSAGE_ROUTES, ...INTERACTION_ROUTES }).map(([key, route]) => ({
  pattern: new RegExp(`^${key.replaceAll(':', '([^/]+)')}$`),
  route,
}));
/** Discord answers these with no data, as it does a reaction or a pin. So they need no imitation to succeed. */
const ANSWERED_EMPTY = ['PUT', 'DELETE'];

/** What discord.js gives to `fetch`. */
export interface Outgoing {
  method?: string;
  headers?: unknown;
  body?: unknown;
}

/** A request as a test sees it. `url` starts with the API's version, and a body with files is a form. */
export function requestOf(url: string, { method = 'GET', headers, body }: Outgoing): [ApiRequest, URLSearchParams] {
  const [path = '', query] = url.replace(/^\/v\d+/, '').split('?');
  const reason = (headers as Record<string, string | undefined>)['X-Audit-Log-Reason'];
  const form = typeof body === 'object' && body !== null ? (body as FormData) : undefined;
  const json = form ? form.get('payload_json') : body;
  const request = {
    method,
    path: decodeURIComponent(path),
    body: typeof json === 'string' ? JSON.parse(json) : undefined,
    ...(reason && { reason: decodeURIComponent(reason) }),
    ...(form && { files: [...form.values()].filter((part) => typeof part !== 'string') }),
  };
  return [request, new URLSearchParams(query)];
}

/** What Discord would answer. It throws `DefinitionError` where that would be a guess. */
export function answer(
  { method, path, body = {}, files = [] }: ApiRequest,
  around: Omit<Asked, 'body' | 'files'>,
): Response {
  const line = `${method} ${path}`;
  const found = ROUTES.find(({ pattern }) => pattern.test(line));
  if (!found && !ANSWERED_EMPTY.includes(method)) {
    throw new DefinitionError(
      `testDiscord does not imitate ${line}. Give it a 'respond' that answers this request with Response.json(…).`,
    );
  }
  try {
    const data = found?.route({ ...around, body, files }, ...(found.pattern.exec(line) ?? []).slice(1));
    return data ? Response.json(data) : new Response(null, { status: 204 });
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    return Response.json({ code: error.code, message: error.message }, { status: error.status });
  }
}
