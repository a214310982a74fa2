import { de } from './de.js';
import { en } from './en.js';
import { es } from './es.js';
import { fr } from './fr.js';
import { it } from './it.js';
import { ja } from './ja.js';
import type { Language } from './language.js';
import { pt } from './pt.js';
import { ru } from './ru.js';
import { uk } from './uk.js';
import { zh } from './zh.js';

/** By the first part of a locale's tag. */
export const LANGUAGES: Readonly<Record<string, Language>> = { de, en, es, fr, it, ja, pt, ru, uk, zh };
