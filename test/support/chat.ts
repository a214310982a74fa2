import { memoryDirectory, Router } from 'argspan';

export const [ann, bob] = ['Ann', 'Bob'].map((displayName, index) => ({ id: `${index}`, displayName }));
const directory = memoryDirectory({ members: [ann, bob] });

/** A router on the simplest platform. `say` gives all that it answers to one message. */
export function chat(commands, options = {}) {
  const errors = [];
  const router = new Router({ prefix: '!', errorLimit: false, onError: (error) => errors.push(error), ...options }).add(
    ...commands,
  );
  async function send(text, more = {}) {
    const replies = [];
    const outcome = await router.handle({
      text,
      author: ann,
      message: { text },
      directory,
      reply: (answer) => replies.push(answer),
      ...more,
    });
    return { outcome, replies };
  }
  const complete = (text) => router.complete({ text, author: ann, directory });
  return {
    router,
    errors,
    send,
    complete,
    say: async (text, more = {}) => (await send(text, more)).replies.join('\n'),
  };
}
