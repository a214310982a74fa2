// The demo bot on IRC: IRC_HOST=… IRC_CHANNEL='#test' npm run example examples/irc.ts
// IRC_PORT is 6697, with TLS, unless you set another. IRC_NICK is argspan.
import { Router } from 'argspan';
import { connect } from 'argspan/irc';
import { Client } from 'irc-framework';
import { commands } from './bot/index.js';
import { setting } from './setting.js';

const host = setting('IRC_HOST', 'the name of an IRC server');
const channel = setting('IRC_CHANNEL', "a channel to join, such as '#test'");
const port = Number(process.env.IRC_PORT ?? 6697);

const client = new Client();
connect(new Router({ prefix: '!', mention: true }).add(...commands), client);
client.on('registered', () => client.join(channel));
client.on('userlist', () => console.log(`Ready as ${client.user.nick} in ${channel}`));
client.connect({ host, port, tls: port === 6697, nick: process.env.IRC_NICK ?? 'argspan' });
