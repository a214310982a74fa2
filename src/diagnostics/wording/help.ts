import { either } from './phrases.js';

/** The help command. */
export const help = {
  helpDescription: 'List the commands, or explain one',
  helpCommands: 'Commands:',
  helpFooter: (usage: string) => `Type ${usage} to learn more about one.`,
  helpAliases: (aliases: readonly string[]) => `Also called: ${aliases.join(', ')}`,
  helpSubcommands: 'Subcommands:',
  helpExamples: 'Examples:',
  helpDefault: (value: string) => `default ${value}`,
  helpFrom: (sources: readonly ('author' | 'reply' | 'channel')[]) =>
    `default ${sources.map((source) => ({ author: 'you', reply: 'from the reply', channel: 'this channel' })[source]).join(', else ')}`,
  helpRequires: (name: string, others: readonly string[]) => `${name} needs ${either(others)}`,
  helpConflicts: (names: readonly string[]) => `Use only one of ${either(names)}`,
  helpAnywhere: 'in any place',
  /** After a command, it asks for that command's help. `help` always does too. */
  helpWord: 'help',
  helpOthers: 'Other commands:',
  helpChoices: (choices: readonly string[]) => `One of: ${choices.join(', ')}`,
  /** `next` is the command that shows the next page, if there is one. */
  helpPage: (page: number, pages: number, next: string | undefined) =>
    `Page ${page} of ${pages}.${next ? ` Type ${next} for more.` : ''}`,
  helpCategories: (names: readonly string[], example: string) =>
    `Categories: ${names.join(', ')}. Type one, as in ${example}`,
};
