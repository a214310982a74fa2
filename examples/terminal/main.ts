// A chat with the demo bot: npm start, or npm start -- --compact --language de
import { createInterface } from 'node:readline/promises';
import { ArgParser, Router, render, types } from 'argspan';
import * as translations from 'argspan/locales';
import { commands } from '../bot/index.js';
import { linesOf } from './lines.js';
import { incoming, type Screen } from './platform.js';

const TOUR = ['!add 1 2.5', '!add 1 "pineapple"', '!ban big bob 1w spam --days 2', '!ban bob 1wek spam --silnet'];

const { argv, stdin, stdout, env } = process;
// biome-ignore format: a flag reads best on one line
const options = new ArgParser()
  .flag('compact', 'boolean').finish()
  .flag('language', types.choice(Object.keys(translations))).finish()
  .parse(argv.slice(2).join(' '));
if (!options.ok) {
  console.error(render(options.report, { style: 'compact' }));
  process.exit(1);
}

const router = new Router({
  prefix: '!',
  suggestCommands: true,
  errorLimit: false,
  reportStyle: options.value.compact ? 'compact' : 'rich',
  translations,
  context: { locale: options.value.language },
}).add(...commands);
const screen: Screen = {
  print: (text) => console.log(text),
  color: Boolean(stdout.isTTY) && !env.NO_COLOR && env.TERM !== 'dumb',
  width: stdout.columns || undefined,
};

async function answer(line: string): Promise<void> {
  const outcome = await router.handle(incoming(line, screen));
  if (outcome === 'ignored' && stdin.isTTY && line.trim() !== '') console.log('That is no command. Try !help.');
}

async function completer(line: string): Promise<[string[], string]> {
  const lastWord = line.split(/\s/).at(-1) ?? '';
  // Readline can only add to what is typed, so a candidate keeps the letter case typed so far.
  const candidates = (await router.complete(incoming(line, screen)))
    .filter((candidate) => candidate.toLowerCase().startsWith(lastWord.toLowerCase()))
    .map((candidate) => lastWord + candidate.slice(lastWord.length));
  return [candidates, lastWord];
}

if (stdin.isTTY) {
  for (const line of TOUR) {
    console.log(`> ${line}`);
    await answer(line);
    console.log();
  }
  if (argv.length === 2) console.log('For what a phone gets, in German: npm start -- --compact --language de');
  console.log('Your turn. !help lists the commands, Tab completes, and Ctrl+D leaves.');
  const prompt = createInterface({ input: stdin, output: stdout, completer });
  let open = true;
  prompt.on('close', () => {
    open = false;
  });
  prompt.prompt();
  for await (const line of prompt) {
    await answer(line);
    if (open) prompt.prompt(true);
  }
} else {
  for await (const line of linesOf(stdin)) await answer(line);
}
