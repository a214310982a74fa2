// A chat with the demo bot, wholly in the browser.
import { members, you } from '../terminal/platform.js';
import { Bot, type Said } from './bot.js';
import { Chat } from './chat.js';
import { Completions } from './completions.js';
import { byId, element, runButton } from './elements.js';
import { explained, underlined } from './forecast.js';
import { languageOf, type Words } from './languages.js';

const input = byId<HTMLTextAreaElement>('input');
const report = byId('report');
const composer = byId<HTMLFormElement>('composer');
const settings = byId<HTMLFormElement>('settings');
const { timeZone } = Intl.DateTimeFormat().resolvedOptions();

const chosenTag = () => String(new FormData(settings).get('language'));
const language = () => languageOf(chosenTag());

const bot = new Bot(() => ({ ...language().context, timeZone }));
const chat = new Chat(byId('log'), byId('ruler'));
const completions = new Completions(input, byId('completions'), refresh);
let drafts = 0;

/** Brings the underlines, the report and the completions up to date with the input. */
async function refresh(): Promise<void> {
  const draft = ++drafts;
  const text = input.value;
  const [forecast, candidates] = await Promise.all([bot.preview(text), bot.complete(text)]);
  if (draft !== drafts) return;
  byId('underlines').replaceChildren(...underlined(text, forecast));
  const parts = explained(forecast, language().words, sendDraft);
  // A screen reader reads the report out whenever it is replaced.
  const isNews = parts.map((part) => part.textContent).join('') !== report.textContent;
  if (isNews) report.replaceChildren(...parts);
  input.ariaInvalid = String(forecast.kind === 'mistake');
  completions.offer(candidates);
}

async function send(said: Said): Promise<void> {
  const { words } = language();
  chat.say('you', words.you, said.text);
  const outcome = await bot.send(said, {
    reply: (text) => chat.say('bot', words.bot, text),
    reject(rejection) {
      const { correction } = rejection;
      if (!correction) return chat.report(words.bot, rejection);
      const button = runButton(words.run, correction.text, () => {
        button.disabled = true;
        input.focus();
        void send(correction);
      });
      chat.report(words.bot, rejection, button);
    },
  });
  if (outcome === 'ignored') chat.note(words.ignored);
  // A command may have changed what the draft means, as `!take` does.
  await refresh();
}

function write(text: string): void {
  input.value = text;
  input.focus();
  void refresh();
}

function sendDraft(said: Said): void {
  write('');
  void send(said);
}

function translate(): void {
  const { words, mistakes } = language();
  document.documentElement.lang = chosenTag();
  for (const each of document.querySelectorAll<HTMLElement>('[data-text], [data-label]')) {
    const { text, label } = each.dataset as { text?: keyof Words; label?: keyof Words };
    if (text) each.textContent = words[text];
    if (label) each.ariaLabel = words[label];
  }
  input.placeholder = words.placeholder;
  const buttons = Object.entries(mistakes).map(([name, text]) => {
    const button = element('button', '', name);
    button.addEventListener('click', () => write(text));
    return button;
  });
  byId('mistakes').replaceChildren(...buttons);
  void refresh();
}

settings.addEventListener('change', translate);
input.addEventListener('input', refresh);
input.addEventListener('keydown', (event) => {
  if (event.isComposing) return;
  if (completions.press(event)) return event.preventDefault();
  if (event.key !== 'Enter' || event.shiftKey) return;
  event.preventDefault();
  composer.requestSubmit();
});
composer.addEventListener('submit', (event) => {
  event.preventDefault();
  if (input.value.trim() !== '') sendDraft({ text: input.value });
});

const others = members.filter((member) => member !== you);
byId('members').textContent = others.map(({ displayName }) => displayName).join(', ');
translate();
void send({ text: '!pay big bbo 2.5k' });
