/** Help, beyond what `basics` has of it. */
export const help = {
  /** After a command, it asks for that command's help. `help` always does too. */
  helpWord: 'help',
  helpOthers: 'Other commands:',
  helpChoices: (choices: readonly string[]) => `One of: ${choices.join(', ')}`,
  /** In the usage of `help` itself: `help [command] [page]`. */
  helpPageName: 'page',
  /** `next` is the command that shows the next page, if there is one. */
  helpPage: (page: number, pages: number, next: string | undefined) =>
    `Page ${page} of ${pages}.${next ? ` Type ${next} for more.` : ''}`,
  helpCategories: (names: readonly string[], example: string) =>
    `Categories: ${names.join(', ')}. Type one, as in ${example}`,
};
