// The demo bot on Twitch: TWITCH_CLIENT_ID=… TWITCH_TOKEN=… TWITCH_CHANNEL=… npm run example examples/twitch.ts
// TWITCH_CHAT points it at another chat server, with no TLS.
import { ApiClient } from '@twurple/api';
import { StaticAuthProvider } from '@twurple/auth';
import { ChatClient } from '@twurple/chat';
import { Router } from 'argspan';
import { connect } from 'argspan/twitch';
import { commands } from './bot/index.js';
import { setting } from './setting.js';

const clientId = setting('TWITCH_CLIENT_ID', "the client ID of your app in Twitch's developer console");
const token = setting('TWITCH_TOKEN', "a token of the bot's account, with the scopes chat:read and chat:edit");
const channel = setting('TWITCH_CHANNEL', "a streamer's login");
const { TWITCH_CHAT: hostName } = process.env;

const authProvider = new StaticAuthProvider(clientId, token);
const client = new ChatClient({ authProvider, channels: [channel], ...(hostName && { hostName, ssl: false }) });
const router = new Router({ prefix: '!', mention: true, reportStyle: 'compact' }).add(...commands);
connect(router, client, { api: new ApiClient({ authProvider }), runButton: true });
client.onJoin((joined, login) => console.log(`Ready as ${login} in #${joined}`));
client.connect();
