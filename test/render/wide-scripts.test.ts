import { Command, memoryDirectory, Router, render } from 'argspan';
import { ja, zh } from 'argspan/locales';
import stringWidth from 'string-width';
import { describe, expect, it } from 'vitest';
import { wrap } from '../../src/render/wrap.js';
import { P } from '../support/parsing.js';

it.each([
  ['between any two characters', '時間の単位が必要です', 8, ['時間の単', '位が必要', 'です']],
  ['not before a mark', '必要です。次に', 8, ['必要で', 'す。次に']],
  ['not before a small kana or a long vowel', 'このメッセージ', 6, ['この', 'メッ', 'セージ']],
  ['not after a bracket that opens', '需要的“管理”权限', 8, ['需要的', '“管理”权', '限']],
  ['not between a number and what it counts', '最多只能10个值', 10, ['最多只能', '10个值']],
  ['not inside a Latin word', '请输入Tokyo时区', 8, ['请输入', 'Tokyo时', '区']],
  ['not inside something to type', 'これは`明日の朝`です', 12, ['これは', '`明日の朝`で', 'す']],
  ['not inside a part of a usage line', '用法：<成员> [时长]', 8, ['用法：', '<成员>', '[时长]']],
  ['inside something to type that is longer than a line', '`明日の朝七時`', 8, ['`明日の', '朝七時`']],
  ['not inside a character of two units', '𠮷野家𠮷野家', 4, ['𠮷野', '家𠮷', '野家']],
  ['only at the spaces of Korean', '시간 단위가 필요합니다', 10, ['시간', '단위가', '필요합니다']],
])('breaks a line %s', (_, text, room, lines) => expect(wrap(text, room)).toEqual(lines));

it.each([
  ['Japanese', ja, '高すぎます', ['`5`にしてください'], '高すぎます。`5`にしてください。'],
  ['Japanese that has its marks', ja, '本当ですか？', ['はい。'], '本当ですか？はい。'],
  ['Japanese with Latin letters', ja, 'IDが必要です', [], 'IDが必要です。'],
  ['English in a Japanese catalogue', ja, 'No `太郎` here', ['ほかの人'], 'No `太郎` here. ほかの人。'],
  ['Chinese with no catalogue', undefined, '太贵了', ['Try 5'], '太贵了。Try 5.'],
  ['English that ends in Chinese', undefined, 'Choose 红 or 蓝', [], 'Choose 红 or 蓝.'],
  ['Hindi', { fullStop: '।' }, 'यह गलत है', ['फिर लिखें।'], 'यह गलत है। फिर लिखें।'],
  ['Thai, which has no full stop', { fullStop: '' }, 'ไม่ถูกต้อง', ['ลองใหม่'], 'ไม่ถูกต้อง ลองใหม่'],
])('ends the sentences of %s', (_, messages, message, notes, paragraph) => {
  const diagnostics = [{ code: 'not_allowed', message, labels: [], notes }];
  expect(render({ input: '', diagnostics }, { messages, style: 'compact' })).toBe(paragraph);
});

describe.each([
  ['ja', ja, '山田', ['山田 10 荒らし', '佐藤 2時間 荒らし --silnet', '山田 2時間 荒らし --days 三十日', '']],
  ['zh', zh, '小明', ['小明 10 刷屏', '小红 2小时 刷屏 --silnet', '小明 2小时 刷屏 --days 很多天', '']],
])('a report in %s', (locale, messages, username, inputs) => {
  const context = { locale, directory: memoryDirectory({ members: [{ id: '1', username, displayName: username }] }) };
  // biome-ignore format: a flag reads best on one line
  const ban = () => P().arg('member').arg('duration').arg('text')
    .flag('days', 'int').finish()
    .flag('silent', 'boolean').finish();

  /** Gives a function that draws every input's report at one width. */
  async function rejected(reportStyle) {
    const command = ban()
      .attach(new Command('ban'))
      .execute(() => {});
    const router = new Router({
      prefix: '!',
      context,
      reportStyle,
      errorLimit: false,
      translations: { [locale]: messages },
    });
    const rejections = [];
    const reject = (rejection) => void rejections.push(rejection);
    router.add(command);
    for (const input of inputs) await router.handle({ text: `!ban ${input}`, author: { id: '2' }, reply() {}, reject });
    expect(rejections).toHaveLength(inputs.length);
    return (width) => rejections.map((rejection) => rejection.render({ width }));
  }

  it('is drawn for a phone in both styles', async () => {
    const pages = [...(await rejected('compact'))(32), ...(await rejected('rich'))(40)];
    await expect(`${pages.join('\n\n')}\n`).toMatchFileSnapshot(`../../snapshots/locales/${locale}-narrow.txt`);
  });

  it.each(['compact', 'rich'])(
    'keeps to every width in the %s style, and starts no line with a mark',
    async (style) => {
      const isCommand = (line) =>
        [messages.corrected(''), messages.otherChoice('')].some((lead) => line.startsWith(lead));
      const drawn = await rejected(style);
      for (let width = 24; width <= 40; width++) {
        const lines = drawn(width).flatMap((page) => page.split('\n'));
        expect(lines.filter((line) => stringWidth(line) > width && !isCommand(line))).toEqual([]);
        expect(lines.filter((line) => /^[\s│]*[。、，？：」”]/.test(line))).toEqual([]);
      }
    },
  );
});
