/** Discord. */
export const discord = {
  botLacksPermissions: (names: readonly string[]) =>
    `I need the ${names.length === 1 ? 'permission' : 'permissions'} ${names.join(', ')} here.`,
  answerLost: 'The command ran, but I could not send its answer.',
  didNotRun: 'The command did not run.',
};
