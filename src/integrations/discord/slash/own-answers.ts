import {
  type InteractionDeferReplyOptions,
  type InteractionEditReplyOptions,
  type InteractionReplyOptions,
  InteractionResponseType,
  type Message,
  MessagePayload,
  type MessageResolvable,
} from 'discord.js';
import { responseTo } from '../internals.js';
import { isPrivate } from '../replying/post.js';
import type { Responder } from './responder.js';

type Given<Options> = string | MessagePayload | Options;

function optionsIn<Options>(given: Given<Options>): Options {
  if (typeof given === 'string') return { content: given } as Options;
  return given instanceof MessagePayload ? (given.options as Options) : given;
}

/**
 * Lets a handler answer through the interaction itself, as if we had not deferred it. Each of its calls waits for its
 * turn, and one that would have been the first response takes over ours.
 */
export function shareWithHandler(responder: Responder): void {
  const { interaction, direct } = responder;
  const target = (message: MessageResolvable = '@original') => (message === '@original' ? responder.original : message);

  /** What discord.js gives for a first response, which depends on what was asked for. */
  async function firstResponse(asked: { withResponse?: boolean; fetchReply?: boolean }, sent?: Message) {
    responder.steppedIn = false;
    if (!asked.withResponse && !asked.fetchReply) return responseTo(interaction);
    const message = sent ?? (await direct.fetchReply());
    if (!asked.withResponse) return message;
    const { client, id, type } = interaction;
    return {
      client,
      interaction: { id, type, responseMessageId: message.id, responseMessage: message },
      resource: { type: InteractionResponseType.ChannelMessageWithSource, message },
    };
  }

  const methods = {
    async reply(given: Given<InteractionReplyOptions>) {
      const options = optionsIn(given);
      await responder.deferFor(options);
      if (!responder.steppedIn) return await direct.reply(given);
      const followsUp = !responder.thinking;
      const message = await responder.deliver(options, isPrivate(options));
      if (message && followsUp) responder.original = message.id;
      return await firstResponse(options, message);
    },
    async deferReply(options: InteractionDeferReplyOptions = {}) {
      if (!responder.steppedIn) return await direct.deferReply(options);
      responder.askedPrivate = isPrivate(options);
      return await firstResponse(options);
    },
    async editReply(given: Given<InteractionEditReplyOptions>) {
      const options = optionsIn(given);
      const message = target(options.message);
      const fillsIn = responder.thinking && message === '@original';
      const wantsOtherAudience = (responder.askedPrivate ?? interaction.ephemeral) !== interaction.ephemeral;
      // It becomes a new message, which must notify nobody, just as the edit would not have.
      const quiet = { ...options, allowedMentions: { parse: [] } } as InteractionReplyOptions;
      const followsQuestion = responder.hasOnlyAsked && options.message === undefined;
      if ((fillsIn && wantsOtherAudience) || followsQuestion) return await responder.deliver(quiet);
      return await direct.editReply(message === '@original' ? given : { ...options, message });
    },
    async followUp(given: Given<InteractionReplyOptions>) {
      return await (responder.awaitsAnswer ? responder.deliver(optionsIn(given)) : direct.followUp(given));
    },
    async deleteReply(message?: MessageResolvable) {
      await direct.deleteReply(target(message));
      responder.withdrawn ||= target(message) === '@original';
    },
    showModal: direct.showModal,
    launchActivity: direct.launchActivity,
  };

  const replace = (name: string, value: unknown) =>
    Object.defineProperty(interaction, name, { value, configurable: true, writable: true });
  for (const [name, method] of Object.entries(methods)) {
    replace(name, (...given: unknown[]) => responder.inTurn(() => Reflect.apply(method, undefined, given)));
  }
  // This one cannot wait for a turn, since discord.js calls it in the middle of one.
  replace('fetchReply', (message?: string) => direct.fetchReply(target(message) as string));
}
