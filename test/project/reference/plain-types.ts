/**
 * How the reference writes the types that only the compiler needs: those that infer a parser's values, and those that
 * explain a mistake. `$1` is the first type argument.
 */
export const PLAIN_TYPES: Readonly<Record<string, string>> = {
  Accepted: '$1',
  AnyCommand: 'Command',
  AnyParser: 'Parser',
  ArgParser: 'ArgParser',
  Client: 'Client',
  Command: 'Command',
  DefaultFor: 'Value',
  FieldDecorator: 'PropertyDecorator',
  Fresh: 'string',
  Handler: '(ctx: CommandContext, args: Values) => unknown',
  "Lists['channels'][number]": 'Channel',
  "Lists['members'][number]": 'Member',
  "Lists['messages']": 'Message[]',
  "Lists['roles'][number]": 'Role',
  "Lists['users'][number]": 'Account',
  NameIn: 'string',
  NoInfer: '$1',
  On: '$2',
  Own: '$1[$2]',
  Parser: 'Parser',
  Resolved: 'Values',
  Router: 'Router',
  Sensible: '$1',
  UnfinishedFlag: 'UnfinishedFlag',
  ValueOf: 'Value',
  When: '(ctx: CommandContext, args: Values) => boolean | string | PromiseLike<boolean | string>',
  ChatWording: 'Required<Messages>',
};

/** The same for one parameter of a function, for its result (with empty brackets), or for what an alias stands for. */
export const PLAIN_PARTS: Readonly<Record<string, string>> = {
  'grammyContext(ctx)': 'CommandContext<Telegram>',
  'grammyContext()': 'Context',
  'include(other)': 'ArgParser',
  'map(change)': '(value: T, context: Context, text: string) => R',
  'overload(parser)': 'Parser',
  'parseArgs()': 'Promise<Value[]>',
  'replyFor()': 'MessageReplyOptions',
  'types.schema(validator)': 'StandardSchema<T>',
  Messages: '{ [key]?: string | ((...details) => string) }',
  Taking: '(value: T, context: Context) => Verdict',
};
