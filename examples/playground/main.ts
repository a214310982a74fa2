// A chat with the demo bot, wholly in the browser.

import type { Rejection } from 'argspan';
import * as translations from 'argspan/locales';
import { members, you } from '../terminal/platform.js';
import { Bot } from './bot.js';
import { Chat, type Posted } from './chat.js';
import { Completions } from './completions.js';
import { button, byId, element, visible } from './elements.js';
import { explained, underlined } from './forecast.js';
import { en, type Words } from './languages/en.js';
import { LANGUAGES } from './languages/index.js';

const input = byId<HTMLTextAreaElement>('input');
const report = byId('report');
const composer = byId<HTMLFormElement>('composer');
const languages = byId<HTMLSelectElement>('language');
const editing = byId('editing');
const { timeZone } = Intl.DateTimeFormat().resolvedOptions();

const catalogues = new Map(Object.entries(translations));

const language = () => LANGUAGES[languages.selectedIndex] ?? en;
const style = () => (byId<HTMLInputElement>('compact').checked ? 'compact' : 'rich');

const chat = new Chat(byId('log'), byId('ruler'), style);
const bot = new Bot(() => ({ locale: language().locale, timeZone }), {
  reply: (text, { replacing, buttons }) =>
    chat.say({ who: 'bot', name: language().words.bot, replacing }, text, drawn(buttons)),
  reject: (rejection, { replacing } = {}) =>
    chat.report({ who: 'bot', name: language().words.bot, replacing }, rejection, drawn(rejection.buttons)),
});
const completions = new Completions(input, byId('completions'), refresh);
let drafts = 0;
/** Your last message, which is the one that you can edit or delete. */
let last: (Posted & { text: string }) | undefined;

/** Brings the underlines, the report and the completions up to date with the input. */
async function refresh(): Promise<void> {
  const draft = ++drafts;
  const text = input.value;
  const [forecast, candidates] = await Promise.all([bot.preview(text), bot.complete(text)]);
  if (draft !== drafts) return;
  byId('underlines').replaceChildren(...underlined(text, forecast));
  const { words, locale } = language();
  const messages = catalogues.get(new Intl.Locale(locale).language);
  const parts = explained(forecast, { words, messages, isCompact: style() === 'compact', send: sendDraft });
  // A screen reader reads the report out whenever it is replaced.
  const isNews = parts.map((part) => part.textContent).join('') !== report.textContent;
  if (isNews) report.replaceChildren(...parts);
  input.ariaInvalid = String(forecast.kind === 'mistake');
  completions.offer(candidates);
}

/** Shows a message of yours. With `replacing`, it is the new words of that one. */
function show(text: string, replacing?: Posted): Posted {
  const { words } = language();
  last?.removeButtons();
  const action = (word: 'edit' | 'delete', act: () => void) => {
    const made = button('action', act, words[word]);
    made.dataset.text = word;
    return made;
  };
  const actions = [action('edit', () => write(text, true)), action('delete', () => remove(posted))];
  const posted = chat.say({ who: 'you', name: words.you, remark: replacing && words.edited, replacing }, text, actions);
  last = { ...posted, text };
  return posted;
}

async function send(text: string, replacing?: Posted): Promise<void> {
  const { words } = language();
  const { id } = show(text, replacing);
  const outcome = await (replacing ? bot.edit(id, text) : bot.send(id, text));
  if (outcome === 'ignored') chat.note(replacing ? words.editIgnored : words.ignored);
  // A command may have changed what the draft means, as `!take` does.
  await refresh();
}

function drawn(buttons: Rejection['buttons'] = []): HTMLElement[] {
  return buttons.map(({ id, label }) => button('run', () => press(id), element('b', '', visible(label))));
}

function press(buttonId: string): void {
  input.focus();
  void bot.press(buttonId).then(refresh);
}

function remove(message: Posted): void {
  message.delete();
  if (editing.hidden) input.focus();
  else write('');
  void bot.delete(message.id);
}

function write(text: string, isEdit = false): void {
  editing.hidden = !isEdit;
  input.value = text;
  input.focus();
  void refresh();
}

function sendDraft(text: string): void {
  const replacing = editing.hidden ? undefined : last;
  write('');
  if (text !== replacing?.text) void send(text, replacing);
}

function translate(): void {
  const { locale, words, mistakes } = language();
  document.documentElement.lang = locale;
  for (const each of document.querySelectorAll<HTMLElement>('[data-text], [data-label]')) {
    const { text, label } = each.dataset as { text?: keyof Words; label?: keyof Words };
    if (text) each.textContent = words[text];
    if (label) each.ariaLabel = words[label];
  }
  input.placeholder = words.placeholder;
  const buttons = Object.entries(mistakes).map(([name, text]) => button('', () => write(text), name));
  byId('mistakes').replaceChildren(...buttons);
  void refresh();
}

languages.addEventListener('change', translate);
byId('style').addEventListener('change', () => {
  chat.redraw();
  void refresh();
});
byId('cancel').addEventListener('click', () => write(''));
input.addEventListener('input', refresh);
input.addEventListener('keydown', (event) => {
  if (event.isComposing) return;
  if (completions.press(event)) return event.preventDefault();
  if (event.key === 'Escape' && !editing.hidden) return write('');
  if (event.key !== 'Enter' || event.shiftKey) return;
  event.preventDefault();
  composer.requestSubmit();
});
composer.addEventListener('submit', (event) => {
  event.preventDefault();
  if (input.value.trim() !== '') sendDraft(input.value);
});

const others = members.filter((member) => member !== you);
byId('members').textContent = others.map(({ displayName }) => displayName).join(', ');
languages.append(...LANGUAGES.map(({ name, locale }) => Object.assign(new Option(name), { lang: locale })));
translate();
void send('!pay big bbo 2.5k');
