/** What an entry is for, and where the manual explains it. */
interface Guide {
  about: string;
  page: string;
  /** The exports that another page or section explains, by its link. The reference lists them first, in this order. */
  sections?: Record<string, string>;
}

export const GUIDES: Readonly<Record<string, Guide>> = {
  argspan: {
    about: 'Parsers, types, commands and reports.',
    page: 'arguments.md',
    sections: {
      'arguments.md': 'ArgParser UnfinishedFlag Parser Result',
      'arguments.md#the-context': 'Context',
      'types.md': 'types ValueType CommandInfo',
      'types.md#dice': 'Dice',
      'types.md#anything-else': 'defineType fail Failure',
      'types.md#people-roles-and-channels': 'memoryDirectory Person Named',
      'commands.md#command': 'Command CommandContext ArgumentError DefinitionError',
      'commands.md#router': 'Router RouterOptions parseInput',
      'commands.md#checks': 'Check',
      'commands.md#cooldowns': 'cooldown',
      'commands.md#middleware': 'Middleware Outcome',
      'reports.md': 'render RenderOptions Report Diagnostic Label Span',
      'translating.md': 'Messages phrasesIn',
      'other-ways.md#parseargs': 'parseArgs',
      'other-ways.md#reader': 'Reader',
      'platforms.md#the-fields-of-an-incoming': 'Incoming Rejection Sent',
      'platforms.md#the-directory': 'Directory Roster Entry',
      'platforms.md#your-own-types': 'Platform PlatformObject',
    },
  },
  'argspan/pattern': { about: 'Commands that read as sentences.', page: 'patterns.md' },
  'argspan/decorators': { about: 'Commands as classes.', page: 'other-ways.md#decorators' },
  'argspan/discord': {
    about: 'Discord, through discord.js.',
    page: 'discord.md',
    sections: {
      'discord.md': 'connect Discord',
      'discord.md#slash-commands': 'slashCommands',
      'discord.md#permissions': 'guildOnly hasPermissions botHasPermissions',
      'discord.md#in-an-existing-bot': 'contextFrom replyFor',
    },
  },
  'argspan/discord/testing': { about: 'Tests with a real discord.js client.', page: 'discord.md#testing' },
  'argspan/telegram': { about: 'Telegram, through grammY.', page: 'telegram.md' },
  'argspan/irc': { about: 'IRC, through irc-framework.', page: 'irc.md' },
  'argspan/twitch': { about: 'Twitch, through Twurple.', page: 'twitch.md' },
  'argspan/slack': { about: 'Slack, through Bolt.', page: 'slack.md' },
  'argspan/platform': { about: 'Parts for adding a platform.', page: 'platforms.md#argspanplatform' },
  'argspan/chrono': { about: 'More English dates, through chrono-node.', page: 'time.md#dates' },
  'argspan/testing': { about: 'Tests with no server.', page: 'commands.md#testing' },
  'argspan/locales': { about: 'All that argspan says, in each language.', page: 'translating.md' },
};

/** The members that have a section of their own in the manual, by the start of their signature. */
export const MEMBER_GUIDES: Readonly<Record<string, string>> = {
  'types.amount': 'types.md#amounts',
  'types.range': 'types.md#ranges',
  'types.dice': 'types.md#dice',
  'types.duration': 'time.md#durations',
  'types.date': 'time.md#dates',
  'types.timeZone': 'time.md#zones',
  'types.choice': 'types.md#a-few-fixed-words',
  'types.lookup': 'types.md#things-with-names',
  'types.match': 'types.md#words-of-some-form',
  overload: 'commands.md#overloads',
  prompt: 'commands.md#questions',
  confirm: 'commands.md#confirming',
};
