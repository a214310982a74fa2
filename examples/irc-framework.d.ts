// irc-framework ships no types. This is the part of it that the example uses.
declare module 'irc-framework' {
  type Needed = Parameters<typeof import('argspan/irc').connect>[1];

  export const Client: new () => Needed & {
    on(event: 'registered' | 'userlist', listener: () => void): unknown;
    connect(options: { host: string; port: number; tls: boolean; nick: string }): void;
    join(channel: string): void;
  };
}
