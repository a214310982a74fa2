// What the choice of language changes: the bot's locale, the page's own words, and the mistakes to try.
// The translations are model-written.
import { de } from './de.js';
import { en } from './en.js';
import { es } from './es.js';
import { fr } from './fr.js';
import { it } from './it.js';
import { ja } from './ja.js';
import { pt } from './pt.js';
import { ru } from './ru.js';
import { uk } from './uk.js';
import { zh } from './zh.js';

export const LANGUAGES = [en, de, es, fr, it, pt, ru, uk, ja, zh];
