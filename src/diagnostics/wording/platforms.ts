import { spacedName } from './phrases.js';

/** The platforms' own checks and answers. */
export const platforms = {
  runButton: 'Run the corrected command',
  buttonExpired: 'This button has expired. Type the command again.',
  buttonNotYours: 'Only the person who typed the command can run it.',
  /** `name` is as discord.js has it, such as `BanMembers`. The two sentences about permissions get the result. */
  permissionName: (name: string) => spacedName(name),
  botLacksPermissions: (names: readonly string[]) =>
    `I need the ${names.length === 1 ? 'permission' : 'permissions'} ${names.join(', ')} here.`,
  answerLost: 'The command ran, but I could not send its answer.',
  didNotRun: 'The command did not run.',
  groupOnly: 'This command works only in a group.',
  adminOnly: 'Only an admin of this group can use this command.',
  channelOnly: 'This command works only in a channel.',
  opOnly: 'Only an operator of this channel can use this command.',
  modOnly: 'Only a moderator of this channel can use this command.',
  broadcasterOnly: 'Only the streamer can use this command.',
  workspaceAdminOnly: 'Only an admin of this workspace can use this command.',
  numberedOffer: (shortcut: string, command: string) => `Type ${shortcut} for: ${command}`,
};
