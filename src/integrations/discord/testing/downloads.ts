// discord.js downloads a file that is given as a URL, and has no option that stops it. So while a test's client is open,
// one method of discord.js is wrapped. For every other client it does what it did before.
import { type AttachmentPayload, type Client, MessagePayload } from 'discord.js';

type Given = NonNullable<MessagePayload['options']['files']>[number];

const offline = new Set<Client>();
const { resolveFiles } = MessagePayload.prototype;

/** A file that a test attached has a `data:` URL, and keeps its content. Any other URL stands for its own content. */
async function withoutDownload(file: Given): Promise<Given> {
  const { attachment: url, name } = (
    typeof file === 'string' ? { attachment: file } : file
  ) as Partial<AttachmentPayload>;
  if (typeof url !== 'string' || !/^(?:https?:\/\/|data:)/.test(url)) return file;
  const isAttached = url.startsWith('data:');
  const attachment = isAttached ? Buffer.from(await (await fetch(url)).arrayBuffer()) : Buffer.from(url);
  const nameInUrl = isAttached ? undefined : url.split('?')[0]?.split('/').at(-1);
  return { attachment, name: name ?? nameInUrl };
}

async function resolveOffline(this: MessagePayload): Promise<MessagePayload> {
  const { target, options } = this;
  if (options.files && offline.has(target.client as Client)) {
    this.options = { ...options, files: await Promise.all(options.files.map(withoutDownload)) };
  }
  return await resolveFiles.call(this);
}

/** Keeps a client from downloading the files of its messages, and gives the means to undo that. */
export function stopDownloads(client: Client): () => void {
  offline.add(client);
  MessagePayload.prototype.resolveFiles = resolveOffline;
  return () => {
    offline.delete(client);
    if (offline.size === 0) MessagePayload.prototype.resolveFiles = resolveFiles;
  };
}
