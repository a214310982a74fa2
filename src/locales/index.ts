// All that argspan says, in five more languages. The translations are model-written.
//
// A bot may get a catalogue without its locale, when only the platform reports the language. So an example in a
// sentence must be read in every locale: `2030-06-04 17:00`, and not `morgen um 17 Uhr`. Yes and no are the exception,
// since they come with the catalogue.
export { de } from './de/sentences.js';
export { es } from './es/sentences.js';
export { fr } from './fr/sentences.js';
export { pt } from './pt/sentences.js';
export { ru } from './ru/sentences.js';
