// All that argspan says, in ten languages. The translations are model-written. This entry has catalogues and nothing
// else, so that `import * as translations` can be given to a router.
//
// A bot may get a catalogue without its locale, when only the platform reports the language. So an example in a
// sentence must be read in every locale: `2030-06-04 17:00`, and not `morgen um 17 Uhr`. Yes and no are the exception,
// since they come with the catalogue.
export { de } from './de/sentences.js';
export { en } from './en.js';
export { es } from './es/sentences.js';
export { fr } from './fr/sentences.js';
export { it } from './it/sentences.js';
export { ja } from './ja/sentences.js';
export { pt } from './pt/sentences.js';
export { ru } from './ru/sentences.js';
export { uk } from './uk/sentences.js';
export { zh } from './zh/sentences.js';
