/** Telegram and IRC. */
export const chats = {
  mentionInstead:
    'Names cannot be looked up here. Send the command as a reply to one of their messages, or use their numeric ID',
  groupOnly: 'This command works only in a group.',
  adminOnly: 'Only an admin of this group can use this command.',
  channelOnly: 'This command works only in a channel.',
  opOnly: 'Only an operator of this channel can use this command.',
};
