export const MOST_COMMANDS = 100;
export const MOST_OPTIONS = 25;
export const MOST_CHOICES = 25;
/** A command, a group and a subcommand. */
export const DEEPEST = 3;
/** Of a description or a choice. */
export const LONGEST_TEXT = 100;
export const LONGEST_STRING = 6000;
/** Of all the names, descriptions and choices in one command. */
export const LARGEST = 8000;

const NAME = /^[-_'\p{L}\p{N}\p{sc=Deva}\p{sc=Thai}]{1,32}$/u;

export const isName = (name: string): boolean => NAME.test(name) && name === name.toLowerCase();

/** Some words, in the characters that a name may have. */
export const slug = (words: string): string =>
  (words.toLowerCase().match(/[\p{L}\p{N}\p{sc=Deva}\p{sc=Thai}_-]+/gu) ?? []).join('-');
