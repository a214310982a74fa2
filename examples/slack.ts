// The demo bot on Slack, in Socket Mode: SLACK_BOT_TOKEN=… SLACK_APP_TOKEN=… npm run example examples/slack.ts
// docs/slack.md has the app's manifest. SLACK_API points it at another Web API server.
import { App } from '@slack/bolt';
import { Router } from 'argspan';
import { connect } from 'argspan/slack';
import { commands } from './bot/index.js';
import { setting } from './setting.js';

const token = setting('SLACK_BOT_TOKEN', "the app's bot token, which starts with xoxb-");
const appToken = setting('SLACK_APP_TOKEN', 'an app-level token with connections:write, which starts with xapp-');
const { SLACK_API: slackApiUrl } = process.env;

const app = new App({ token, appToken, socketMode: true, clientOptions: slackApiUrl ? { slackApiUrl } : {} });
const router = new Router({ prefix: '!', mention: true, reportStyle: 'compact' }).add(...commands);
connect(router, app, { slash: '/argspan', runButton: true });
await app.start();
console.log(`Ready as @${(await app.client.auth.test()).user}`);
