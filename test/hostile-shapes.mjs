// Input that is made to hurt. The benchmark times these, and the tests count their steps.
import { ArgParser, defineType, fail, memoryDirectory, types } from 'argspan';

const fill =
  (unit, end = '') =>
  (length) =>
    unit.repeat(Math.floor((length - end.length) / unit.length)) + end;
const words = new ArgParser().arg('string', { args: '*' }).arg('int');
const flagged = new ArgParser().arg('text').flag('silent', 'boolean').finish().flag('tags', 'int').args('+').finish();
const texts = new ArgParser().arg('text').arg('text').arg('text').arg('int');
const list = { args: '*' };

const members = Array.from({ length: 1000 }, (_, index) => ({ id: `${index}`, displayName: `Member ${index}` }));

const roles = Array.from({ length: 250 }, (_, index) => ({ id: `${index}`, name: `Role ${index}` }));
const song = defineType({ name: 'song', words: '+', parse: () => fail('No such song') });
/** Words that all differ, so that no conversion is spared. */
const counted = (word) => (length) => {
  let text = '';
  for (let index = 0; text.length < length - 40; index++) text += `${word(index)} `;
  return `${text}x`;
};

export const CONTEXT = { directory: memoryDirectory({ members, roles }), locale: 'de', timeZone: 'Europe/Berlin' };

export const HOSTILE_SHAPES = [
  ['Unknown names, among 1,000 members', new ArgParser().arg('member', { args: '+' }), fill('z ')],
  ['A name between two texts', new ArgParser().arg('text').arg('member').arg('text').arg('int'), fill('member ', 'x')],
  ['Unclosed quotes', words, fill('"a “b ')],
  ['Backticks', words, fill('`` ` ``` a````')],
  ['Backslashes', words, (length) => `"${'\\'.repeat(length - 1)}`],
  ['Near-miss flags', flagged, fill('--silnet ')],
  ['Flags between the words of three texts', texts.flag('s', 'int').args('*').finish(), fill('a -s ', 'x')],
  [
    'A short text between lazy flags',
    new ArgParser()
      .arg(types.text({ maxLength: 12 }))
      .flag('s', 'string')
      .args('*')
      .lazy()
      .finish(),
    fill('too long a text -s ', 'x'),
  ],
  ['Combining marks', new ArgParser().arg('boolean'), (length) => `e${fill('\u0301\u0316')(length - 1)}`],
  ['Joined emoji', words, fill('👩‍👩‍👧 ', 'x')],
  ['Line breaks', words, fill('a\n', 'x')],
  ['Three texts that fail at the last word', texts, fill('a ', 'x')],
  [
    'Three lists that fail at the last word',
    new ArgParser().arg('int', list).arg('int', list).arg('int', list).arg('boolean'),
    fill('7 ', 'x'),
  ],
  ['A date between two texts', new ArgParser().arg('text').arg('date').arg('text').arg('int'), fill('1 ', 'x')],
  [
    'A duration between two texts',
    new ArgParser().arg('text').arg('duration').arg('text').arg('int'),
    fill('1h ', 'x'),
  ],
  [
    'Dates and numbers that all differ',
    new ArgParser().arg('text').arg('date').arg('int'),
    counted((n) => `${n % 28} Mai ${n}`),
  ],
  ['Amounts that are nearly right', new ArgParser().arg('amount', { args: '+' }), counted((n) => `$${n}ok`)],
  ['Names glued to roles', new ArgParser().arg('member', list).arg('role', list), counted((n) => `Member${n}Role${n}`)],
  ['Values to swap', new ArgParser().arg('duration', list).arg('color', list).arg('int'), fill('red 1h ', 'x')],
  ['Fillers and repeats', new ArgParser().arg('int').arg('int'), fill('to 5 5 ', 'x')],
  ['Flags with no dashes', new ArgParser().arg('int').flag('tags', 'int').args('+').finish(), fill('tags=1 ', 'x')],
  ['Comma lists', new ArgParser().arg('boolean', { args: '+' }), fill('yes,no,flase ', 'x')],
  ['Wrapped words', new ArgParser().arg('emoji', { args: '+' }), counted((n) => `**[${n}]**.`)],
  ['A custom type of any length', new ArgParser().arg('text').arg(song), fill('a ', 'x'), 'gives up'],
  ['A mistake in every word', new ArgParser().arg('int', { args: '+' }), fill('x ')],
  [
    'One enormous word',
    new ArgParser().arg(types.oneOf('number', 'bigint', 'duration', 'date', 'color', 'url')),
    fill('1', 'x'),
  ],
];
