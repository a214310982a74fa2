// Compiled by tsc in both decorator modes, then run.
import 'reflect-metadata';
import { memoryDirectory, Router } from 'argspan';
import { arg, command, flag, TextCommand, toCommand } from 'argspan/decorators';
// biome-ignore lint/style/useImportType: the emitted metadata needs the classes themselves
import { GuildMember, VoiceChannel } from 'discord.js';

abstract class Loud extends TextCommand {
  @flag() loud = false;
}

@command('repeat', { aliases: ['r'], description: 'Say it again' })
class Repeat extends Loud {
  @arg() times = 2;
  @arg('text') words!: string;
  @flag('string', { aliases: ['t'] }) tags: string[] = [];

  execute() {
    this.tags.push('own');
    const said = `${this.times} ${this.words} ${this.tags} ${this.ctx.author.displayName}`;
    return this.reply(this.loud ? said.toUpperCase() : said);
  }
}

@command('move')
class Move extends TextCommand {
  @arg() who!: GuildMember;
  @arg() to!: VoiceChannel;
  @arg() count!: number;

  execute() {
    return this.reply(`${this.who.displayName} ${this.to.id} ${this.count}`);
  }
}

const author = { id: '1', displayName: 'Ann' };
const channels = [
  { id: '2', name: 'lounge' },
  { id: '3', name: 'lounge', kind: 'voice' as const },
];
const directory = memoryDirectory({ members: [author], channels });
const answers: string[] = [];

async function say(text: string, ...made: Parameters<typeof toCommand>) {
  try {
    await new Router({ prefix: '!' })
      .add(toCommand(...made))
      .handle({ text, author, message: null, directory, reply: (answer) => answers.push(answer) });
  } catch (error) {
    answers.push(String(error));
  }
}

await say('!r hi there', Repeat);
await say('!repeat 3 hi --loud -t a b', Repeat);
await say('!repeat 1.5 hi', Repeat, { defaults: [[Number, 'number']] });
await say('!repeat 1.5 hi', Repeat, { defaults: { Number: 'number' } });
await say('!repeat', Repeat);
await say('!move ann lounge 4', Move);
await say('!x', class Bare extends Repeat {});
console.log(JSON.stringify(answers));
