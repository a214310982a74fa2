import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest';

// The headless shell comes first: it has no window of its own to draw, which halves the work.
const BROWSERS = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];
const onPath = (name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name));
const program = process.env.CHROMIUM || BROWSERS.flatMap(onPath).find(existsSync);

/** Skips a test where there is no Chromium. In CI that is a failure. */
function needsChromium({ skip }) {
  if (program) return;
  const why =
    'The playground tests need chromium: apt-get install chromium-headless-shell, or set CHROMIUM to its path';
  if (process.env.CI === 'true') throw new Error(why);
  console.warn(why);
  skip(why);
}

/** Gives the server, and the first thing that it says. */
async function serve(env = {}) {
  const child = spawn(process.execPath, ['--import', 'tsx', 'examples/playground/serve.ts'], { env });
  const closed = once(child, 'close');
  const [said] = await Promise.race([once(child.stdout, 'data'), once(child.stderr, 'data')]);
  return { child, closed, said: String(said) };
}

let [server, url, browser, page, wasShared] = [];

beforeAll(async () => {
  server = await serve();
  url = server.said.match(/http:\/\/127\.0\.0\.1:\d+\//)?.[0];
  if (!url) throw new Error(server.said);
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
  if (!program) return;
  browser = await chromium.launch({ executablePath: program, args });
  page = await browser.newPage({ timezoneId: 'Europe/Berlin' });
  await page.clock.setFixedTime('2030-06-04T10:00:00Z');
});

afterAll(async () => {
  server.child.kill();
  await Promise.all([server.closed, browser?.close()]);
});

/**
 * The page, loaded anew, or `shared` with the test before by those that set the language and the draft themselves.
 * It must throw nothing, log nothing, and ask no one but its server.
 */
async function open({ width = 1280, colorScheme = 'light', shared = false } = {}) {
  const troubles = [];
  page.on('pageerror', (error) => troubles.push(error));
  page.on('console', (message) => troubles.push(message.text()));
  page.on('request', (request) => request.url().startsWith(url) || troubles.push(request.url()));
  onTestFinished(() => {
    for (const event of ['pageerror', 'console', 'request']) page.removeAllListeners(event);
    expect(troubles).toEqual([]);
  });
  if (!(shared && wasShared)) {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    await page.goto(url);
  }
  wasShared = shared;
  const input = page.getByRole('textbox');
  const last = () => page.getByRole('log').locator('> :last-child').textContent();
  return {
    input,
    last,
    keys: page.keyboard,
    log: () => page.locator('#log > *').allTextContents(),
    buttons: () => page.locator('#log .run').allTextContents(),
    report: page.locator('#report'),
    marks: () => page.locator('mark').allTextContents(),
    click: (name) => page.getByRole('button', { name, exact: true }).click(),
    isFocused: (locator) => locator.evaluate((element) => element === document.activeElement),
    async send(text) {
      await input.fill(text);
      await input.press('Enter');
      return await last();
    },
  };
}

const speak = (language) => page.getByRole('combobox').selectOption(language);

describe('the server', () => {
  it('bundles the built package, and none of its source', async () => {
    const script = await (await fetch(`${url}main.js`)).text();
    expect(script).toContain('// dist/chunks/core.js');
    expect(script).not.toMatch(/^\/\/ src\//m);
  });

  it('serves no other file', async () => expect((await fetch(`${url}serve.ts`)).status).toBe(404));

  it.each([
    ['no number', () => 'eighty'],
    ['taken', () => new URL(url).port],
  ])('says what to do when the port is %s', async (_, port) => {
    const { said, closed } = await serve({ PORT: port() });
    expect(said).toContain('Set PORT to a free port');
    expect(await closed).toEqual([1, null]);
  });
});

describe('the page', () => {
  beforeEach(needsChromium);

  it.each([
    ['English', 'A typo', ['2 dyas'], 'Would ban Big Bob for 2 days: spam'],
    ['English', 'A swap', ['2.5k', 'ann'], 'Would pay Ann 2500'],
    ['English', 'A missing space', ['ann500'], 'Would pay Ann 500'],
    ['English', 'Two at once', ['big bbo', '--silnet'], 'Would ban Big Bob for 1 week, silently: spam'],
    ['Deutsch', 'Vertippt', ['morgne 17:00'], '5. Juni 2030 um 17:00 (Europe/Berlin) I will say: Tee'],
    ['Deutsch', 'Vertauscht', ['2,5k', 'ann'], 'Would pay Ann 2500'],
    ['Deutsch', 'Leerzeichen fehlt', ['ann500'], 'Would pay Ann 500'],
    ['Deutsch', 'Zwei auf einmal', ['big bbo', '--silnet'], 'Would ban Big Bob for 2 Tage, silently: Spam'],
    ['Español', 'Una errata', ['2 semnas'], 'Would ban Big Bob for 2 semanas: spam'],
    ['Français', 'Une coquille', ['2 semianes'], 'Would ban Big Bob for 2\u00a0semaines: spam'],
    ['Português', 'Letra errada', ['2 semnas'], 'Would ban Big Bob for 2 semanas: spam'],
    ['Русский', 'Опечатка', ['2 недлеи'], 'Would ban Big Bob for 2 недели: спам'],
    ['Italiano', 'Un refuso', ['2 setimane'], 'Would ban Big Bob for 2 settimane: spam'],
    ['Українська', 'Одрук', ['2 годнии'], 'Would ban Big Bob for 2 години: спам'],
    ['日本語', '打ち間違い', ['big bbo'], '週間: 荒らし'],
    ['中文', '两处错误', ['big bbo', '--silnet'], 'Would ban Big Bob for 2天, silently: 刷屏'],
  ])('in %s, underlines "%s" and runs its correction in one click', async (language, name, wrong, answer) => {
    const { input, report, click, marks, last, isFocused } = await open({ shared: true });
    await speak(language);
    await click(name);
    expect(await marks()).toEqual(wrong);
    expect(await input.getAttribute('aria-invalid')).toBe('true');
    await report.getByRole('button').click();
    expect(await last()).toContain(answer);
    expect([await input.inputValue(), await marks(), await isFocused(input)]).toEqual(['', [], true]);
  });

  it.each([
    ['English', 'Two meanings', 'Run tomorrow at 5am', '05:00 (Europe/Berlin) I will say: call Ann'],
    ['Deutsch', 'Mehrdeutig', 'Ausführen morgen um 17:00', '17:00 (Europe/Berlin) I will say: Ann anrufen'],
    ['Français', 'Deux sens', 'Lancer Sam (sam2)', 'Would pay Sam 50'],
    ['日本語', '2通りの意味', '実行 明日17:00', '17:00 (Europe/Berlin) I will say: Annに電話'],
  ])('in %s, has a button for each reading of "%s"', async (language, name, choice, answer) => {
    const { report, click, last } = await open({ shared: true });
    await speak(language);
    await click(name);
    expect(await report.getByRole('button').count()).toBeGreaterThan(1);
    await click(choice);
    expect(await last()).toContain(answer);
  });

  it.each([
    ['English', 'A question', 'the bot will ask:When should I remind you?'],
    ['English', 'A lost length', 'the bot will ask first:Ban for good?'],
    ['Deutsch', 'Rückfrage', 'Oder schreib abbrechen'],
    ['Español', 'Una pregunta', 'o escribe cancelar'],
    ['Français', 'Une question', 'ou écris annuler'],
    ['Português', 'Uma pergunta', 'ou escreva cancelar'],
    ['Русский', 'Вопрос', 'напиши отмена'],
    ['Italiano', 'Una domanda', 'oppure scrivi annulla'],
    ['Українська', 'Запитання', 'або напиши скасувати'],
    ['日本語', '質問', 'やめるときはキャンセルと送ってください。'],
    ['中文', '追问', '或发送取消。'],
  ])('in %s, explains "%s" and guesses nothing', async (language, name, explanation) => {
    const { report, click } = await open({ shared: true });
    await speak(language);
    await click(name);
    expect(await report.textContent()).toContain(explanation);
    expect(await report.getByRole('button').count()).toBe(0);
  });

  it.each([
    ['!add 1 2', '!add 1 2'],
    ['!add add add', '!add [add] [add]'],
    ['  !  sum 1 x  ', '  !  sum 1 [x]  '],
    ['!add 1', '!add 1[]'],
    ['!add 😀\n1', '!add [😀]\n1'],
    ['!bna bob', '![bna] bob'],
    ['!role add ann Helpres', '!role add ann [Helpres]'],
    ['hello', 'hello'],
  ])('marks %j as %j', async (text, marked) => {
    const { input } = await open({ shared: true });
    await speak('English');
    await input.fill(text);
    expect((await page.locator('#underlines').innerHTML()).replace(/<mark.*?>(.*?)<\/mark>/g, '[$1]')).toBe(marked);
  });

  it('reads the draft again when the language changes', async () => {
    const { input, report, marks } = await open();
    await input.fill('!ban bob 2 Tage Spam');
    expect(await marks()).not.toEqual([]);
    await speak('Deutsch');
    expect([await marks(), await report.textContent()]).toEqual([[], 'Kein Fehler.']);
    expect(await page.locator('html').getAttribute('lang')).toBe('de');
  });

  it('starts in the compact style, and draws the reports and the draft again in the rich one', async () => {
    const { input, report, send, last } = await open();
    expect(await send('!add 1 x')).toContain('1 x\n  ^\n`x` is not a number.');
    await input.fill('!add y 2');
    expect(await report.textContent()).toMatch(/^y is not a number\./);
    await page.getByLabel('Rich').check();
    expect(await last()).toContain('   │ 1 x\n   │   ^ Cannot convert');
    expect(await report.textContent()).toMatch(/^Unable to convert argument 1/);
  });

  describe('after a mistake is sent', () => {
    const RUN = 'Run the corrected command';

    /** The page without the mistake that it opens with. */
    async function openEmpty() {
      const opened = await open();
      await opened.click('Delete');
      const edit = async (text) => {
        await opened.click('Edit');
        await opened.send(text);
      };
      return { ...opened, edit };
    }

    it('runs the correction at a press, and keeps the report without its button', async () => {
      const { send, click, log, buttons } = await openEmpty();
      await send('!pay ann2.5k');
      await click(RUN);
      expect(await log()).toEqual(
        ['!pay ann2.5k', 'Try: !pay ann 2.5k', 'Would pay Ann 2500'].map((text) => expect.stringContaining(text)),
      );
      expect(await buttons()).toEqual([]);
    });

    it('has a button for each choice, of which one runs', async () => {
      const { send, click, last, buttons } = await openEmpty();
      await send('!pay sam 50');
      expect(await buttons()).toEqual(['Sam (sam1)', 'Sam (sam2)']);
      await click('Sam (sam2)');
      expect([await last(), await buttons()]).toEqual([expect.stringContaining('Would pay Sam 50'), []]);
    });

    it('asks before a ban for good, and runs it only after Yes', async () => {
      const { send, click, last, buttons } = await openEmpty();
      for (const [label, answer] of [
        ['No', 'Cancelled.'],
        ['Yes', 'Would ban Big Bob for good: spam'],
      ]) {
        expect(await send('!ban big bob spam')).toContain('Ban for good?\ntarget: Big Bob\nlength: none');
        expect(await buttons()).toEqual(['Yes', 'No']);
        await click(label);
        expect([await last(), await buttons()]).toEqual([expect.stringContaining(answer), []]);
      }
    });

    it('tells why a press runs nothing, and keeps the button', async () => {
      const { send, click, last, buttons } = await openEmpty();
      await send('!flip haeds');
      await send('!flip tails');
      await click(RUN);
      expect([await last(), await buttons()]).toEqual([expect.stringContaining('Wait 3 seconds'), [RUN]]);
    });

    it('answers each edit in the place of the report, until one runs', async () => {
      const { send, edit, log } = await openEmpty();
      await send('!add 1 x');
      await edit('!add 1 y');
      expect(await log()).toEqual(['You (edited)!add 1 yEditDelete', expect.stringContaining('`y` is not a number')]);
      await edit('!add 1 41');
      expect((await log()).slice(1)).toEqual([expect.stringContaining('42')]);
      await edit('!add 1 42');
      expect((await log()).slice(1)).toEqual([expect.stringContaining('42'), expect.stringContaining('ran nothing')]);
    });

    it('puts the message into the input to edit, and leaves it alone on Escape, Cancel or the same words', async () => {
      const { input, keys, send, click, log } = await openEmpty();
      await send('!add 1 x');
      const before = await log();
      for (const leave of [() => keys.press('Escape'), () => click('Cancel'), () => keys.press('Enter')]) {
        await click('Edit');
        expect(await input.inputValue()).toBe('!add 1 x');
        await leave();
        expect([await input.inputValue(), await log()]).toEqual(['', before]);
      }
      await send('!add 1 2');
      expect(await log()).toHaveLength(4);
    });

    it('deletes a report or a question with its message, and then awaits no answer', async () => {
      const { send, click, log } = await openEmpty();
      expect(await log()).toEqual([]);
      await send('!remind');
      await click('Delete');
      expect(await log()).toEqual([]);
      expect(await send('in 2h')).toContain('That is no command');
    });
  });

  describe('while one types', () => {
    it('runs no handler', async () => {
      const { input, report, send } = await open();
      await input.fill('!take first aid kit');
      expect(await report.textContent()).toBe('No mistakes.');
      expect(await send('!look at kitchen counter')).toContain('first aid kit');
      expect(await send('!take first aid kit')).toContain('You take the first aid kit.');
    });

    it('spends no cooldown', async () => {
      const { send } = await open();
      expect(await send('!flip heads')).toMatch(/You (win|lose)/);
      expect(await send('!flip heads')).toContain('3 s');
    });

    it('opens no question', async () => {
      const { input, send } = await open();
      await input.fill('!remind');
      expect(await send('in 2h')).toContain('That is no command');
    });

    it('neither answers nor ends a question that is open', async () => {
      const { input, send } = await open();
      expect(await send('!remind')).toContain('When should I remind you?');
      for (const draft of ['!add 1 2', 'cancel', 'in 5h']) await input.fill(draft);
      expect(await send('in 2h')).toContain('What should I say?');
      expect(await send('tea')).toContain('14:00 (Europe/Berlin) I will say: tea');
    });

    it('knows who `me` is', async () => {
      const { input, report } = await open();
      await input.fill('!pay me 5');
      expect(await report.textContent()).toBe('No mistakes.');
    });
  });

  it.each([
    ['!ba', ['Tab'], '!ban '],
    ['!ban big b', ['Tab'], '!ban big Bob '],
    ['!ban bob --', ['ArrowDown', 'ArrowDown', 'Enter'], '!ban bob --notify '],
    ['!role ', ['ArrowUp', 'Tab'], '!role remove '],
    ['!ba', ['Escape', 'Tab'], '!ba'],
    ['!ba', ['Home', 'Tab'], '!ba'],
    ['!ba', ['Shift+Tab'], '!ba'],
    ['!ban ', ['Tab'], '!ban '],
  ])('makes of %j and %j the draft %j, and lets Tab leave when it completes nothing', async (text, pressed, draft) => {
    const { input, keys, isFocused } = await open();
    await input.fill(text);
    for (const key of pressed) await keys.press(key);
    expect([await input.inputValue(), await isFocused(input)]).toEqual([draft, draft !== text]);
  });

  it('names the chosen completion for a screen reader, and takes one that is clicked', async () => {
    const { input, keys } = await open();
    await input.fill('!role ');
    await keys.press('ArrowDown');
    const chosen = page.getByRole('listbox', { name: 'Completions' }).getByRole('option', { selected: true });
    expect(await chosen.getAttribute('id')).toBe(await input.getAttribute('aria-activedescendant'));
    await page.getByRole('option', { name: 'remove' }).click();
    expect(await input.inputValue()).toBe('!role remove ');
  });

  it('goes from a mistake to its correction by keyboard alone, and names each stop', async () => {
    const { keys, last } = await open();
    const stops = [];
    for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Enter', 'Tab', 'Tab']) {
      await keys.press(key);
      stops.push((await page.locator(':focus-visible').ariaSnapshot()).match(/\w+ ".*?"/)?.[0]);
    }
    expect(stops).toEqual([
      'combobox "Language"',
      'radio "Compact"',
      'radio "Desktop"',
      'button "A typo"',
      'textbox "Message"',
      'button "Send"',
      'button "Run !ban big bob 2 days spam"',
    ]);
    await keys.press('Enter');
    expect(await last()).toContain('Would ban Big Bob');
  });

  it.each(['!ban bob 1w <i>x</i>', '!add <i>x</i> 1', '!ban bbo 1w <i>x</i>', '!add \x1b[32m<i>x</i>\u202e 1'])(
    'keeps %j as text',
    async (text) => {
      const { input, send } = await open();
      await input.fill(text);
      expect(await page.locator('i').count()).toBe(0);
      expect(await send(text)).toContain('<i>x</i>');
      expect(await page.locator('i, .green:has-text("<i>")').count()).toBe(0);
      expect(await page.getByRole('log').textContent()).not.toMatch(/[^\P{Cc}\n]|\p{Bidi_Control}/u);
    },
  );

  it("draws the reports again to fit a phone's width", async () => {
    const { send, last } = await open();
    const words = 'a long story about what he did last night';
    expect(await send(`!ban bob 1w ${words} --days 9`)).toContain(`bob 1w ${words} --days 9`);
    await page.getByLabel('Phone').check();
    expect((await page.locator('#window').boundingBox()).width).toBe(375);
    await expect.poll(last).toMatch(/….* --days 9/);
  });

  it.each([320, 360, 700, 1280])('at %i pixels, fits a long draft and keeps the underlines under it', async (width) => {
    const { input, send } = await open({ width });
    const text = `!ban bbo 1w ${'spam '.repeat(30)}${'x'.repeat(200)} --silnet`;
    await speak('Русский');
    await send(text);
    await input.fill(text);
    const overflowing = await page
      .locator('html, #window, #log, #input, #report')
      .evaluateAll((all) => all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.id));
    expect(overflowing).toEqual([]);
    const copy = await page.locator('#underlines').boundingBox();
    expect(await input.evaluate((each) => each.scrollHeight)).toBe(copy.height);
  });

  it.each([
    ['light', 'rgb(255, 255, 255)'],
    ['dark', 'rgb(25, 27, 35)'],
  ])('follows a %s colour scheme', async (colorScheme, paper) => {
    await open({ colorScheme });
    expect(await page.locator('#window').evaluate((each) => getComputedStyle(each).backgroundColor)).toBe(paper);
  });
});
