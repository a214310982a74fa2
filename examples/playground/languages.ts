// What the choice of language changes: the bot's context, the page's own words, and the mistakes to try.
import type { Context } from 'argspan';
import { de } from 'argspan/locales';

const english = {
  context: { locale: 'en-GB' } as Context,
  words: {
    tagline: 'Mistype a command. See what happens.',
    language: 'Language',
    width: 'Width',
    phone: 'Phone',
    desktop: 'Desktop',
    mistakes: 'Try a mistake',
    chat: 'Chat',
    bot: 'Demo bot',
    you: 'You',
    message: 'Message',
    placeholder: 'Type ! to see the commands',
    send: 'Send',
    completions: 'Completions',
    report: 'Report',
    keys: 'Tab completes · ↑↓ choose · Enter sends',
    idle: 'Mistakes show here as you type. `!help` lists the commands.',
    runs: 'No mistakes.',
    asks: 'Something is missing. Send it, and the bot will ask:',
    run: 'Run',
    remove: 'remove',
    ignored: 'That is no command, so the bot stays quiet. Try `!help`.',
  },
  mistakes: {
    'A typo': '!ban big bob 2 dyas spam',
    'A swap': '!pay 2.5k ann',
    'A missing space': '!roll 2d6 --plus3',
    'Two at once': '!ban big bbo 1w spam --silnet',
    'Two meanings': '!remind tomorrow at 5 call Ann',
    'A question': '!remind',
  } as Record<string, string>,
};

export type Language = typeof english;
export type Words = Language['words'];

const deutsch: Language = {
  context: { locale: 'de', messages: de },
  words: {
    tagline: 'Vertipp dich. Sieh, was passiert.',
    language: 'Sprache',
    width: 'Breite',
    phone: 'Handy',
    desktop: 'Desktop',
    mistakes: 'Zum Probieren',
    chat: 'Chat',
    bot: 'Demo-Bot',
    you: 'Du',
    message: 'Nachricht',
    placeholder: 'Tippe ! für die Befehle',
    send: 'Senden',
    completions: 'Vorschläge',
    report: 'Bericht',
    keys: 'Tab ergänzt · ↑↓ wählen · Enter sendet',
    idle: 'Fehler erscheinen hier schon beim Tippen. `!help` nennt die Befehle.',
    runs: 'Kein Fehler.',
    asks: 'Etwas fehlt. Schick es ab, dann fragt der Bot:',
    run: 'Ausführen',
    remove: 'entfernen',
    ignored: 'Das ist kein Befehl, also schweigt der Bot. Versuch `!help`.',
  },
  mistakes: {
    Vertippt: '!remind morgne 17:00 Tee',
    Vertauscht: '!pay 2,5k ann',
    'Leerzeichen fehlt': '!roll 2d6 --plus3',
    'Zwei auf einmal': '!ban big bbo 2 Tage Spam --silnet',
    Mehrdeutig: '!remind morgen um 5 Ann anrufen',
    Rückfrage: '!remind',
  },
};

export const languageOf = (tag: string): Language => (tag === 'de' ? deutsch : english);
