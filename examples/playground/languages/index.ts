// What the choice of language changes: the bot's locale, the page's own words, and the mistakes to try.
// The translations are model-written.
import { de } from './de.js';
import { en } from './en.js';
import { es } from './es.js';
import { fr } from './fr.js';
import { pt } from './pt.js';
import { ru } from './ru.js';

export const LANGUAGES = [en, de, es, fr, pt, ru];
