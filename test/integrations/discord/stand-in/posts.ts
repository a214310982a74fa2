// What the bot has said, and whom each post could ping.
import { EventEmitter, once } from 'node:events';

export function postsOf({ usersIn, rolesIn }) {
  const posts = [];
  const events = new EventEmitter();
  let cursor = 0;
  // Whom the post could notify. Worst case: ignores code fences and the MENTION_EVERYONE permission.
  function pingsOf(body, byDefault, repliedTo) {
    const text = body.content ?? '';
    const rule = body.allowed_mentions ?? { parse: byDefault, replied_user: true };
    const allowed = (kind, list) =>
      list.map((x) => x.id).filter((id) => rule.parse?.includes(kind) || rule[kind]?.includes(id));
    return {
      users: [
        ...new Set([
          ...allowed('users', usersIn(text)),
          ...(repliedTo && rule.replied_user ? [repliedTo.author.id] : []),
        ]),
      ],
      roles: allowed('roles', rolesIn(text)),
      everyone: Boolean(rule.parse?.includes('everyone')) && /@(everyone|here)/.test(text),
    };
  }
  const record = (post) => {
    posts.push({ content: post.body.content, ...post });
    events.emit('post');
  };

  /** The oldest post this method has not yet returned; waits for one if need be. */
  async function nextPost(timeoutMs = 5000) {
    const signal = AbortSignal.timeout(timeoutMs);
    while (cursor >= posts.length)
      await once(events, 'post', { signal }).catch(() => {
        throw new Error(`stand-in: no post within ${timeoutMs} ms`);
      });
    return posts[cursor++];
  }
  return { posts, pingsOf, record, nextPost };
}
