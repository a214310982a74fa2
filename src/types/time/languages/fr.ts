import type { Language } from './language.js';

/** French. These words are model-written. */
// biome-ignore format: tables
export const fr: Language = {
  compounds: false,

  yes: 'oui, ouais, vrai, activer, activé',
  no: 'non, faux, désactiver, désactivé',
  me: 'moi',
  here: 'ici',
  filler: 'à, au, de, pour, avec, le, la, et, merci, stp, svp',
  opener: 'stp, svp, lui, juste',
  everyday: `au, aux, avec, bien, ça, car, ce, ces, dans, de, des, du, elle, en, est, et, faut, il, ils, je, la, le, les,
    lui, ma, mais, me, même, moi, mon, ne, non, nous, on, ou, où, par, pas, peu, plus, pour, que, qui, rien, sa,
    sans, se, ses, si, son, sur, ta, te, tes, toi, ton, tout, très, trop, tu, va, vous, demande, domaine,
    heureux, joue, jouer, joueur, joueurs, malin, marché, mare, mari, marie, mode, moins, mots, pour, soin,
    sois, soit, sort`,

  number: {
    0: 'zéro', 1: 'un, une', 2: 'deux', 3: 'trois', 4: 'quatre', 5: 'cinq', 6: 'six', 7: 'sept', 8: 'huit', 9: 'neuf',
    10: 'dix', 11: 'onze', 12: 'douze', 13: 'treize', 14: 'quatorze', 15: 'quinze', 16: 'seize', 17: 'dix-sept',
    18: 'dix-huit', 19: 'dix-neuf', 20: 'vingt', 30: 'trente', 40: 'quarante', 50: 'cinquante', 60: 'soixante',
    70: 'septante', 80: 'quatre-vingt, quatre-vingts, huitante', 90: 'nonante',
  },
  ordinal: { 1: 'premier' },
  ordinalMark: 'er, ère, ème, e',
  fraction: { 0.25: 'quart, quarts', 0.5: 'demi, demie' },
  article: 'un, une',
  rough: 'quelques, plusieurs',
  and: 'et',
  or: 'ou, à',

  unit: {
    year: 'ans, an, années, année', month: 'mois', week: 'semaines, semaine', day: 'jours, jour, journées, journée',
    hour: 'heures, heure', minute: 'minutes, minute, mn', second: 'secondes, seconde?',
  },
  multiple: { '10 year': 'décennie, décennies', '3 month': 'trimestre, trimestres' },
  single: 'an, année, mois, semaine, jour, heure, minute',
  hedge: 'environ, à peu près, encore, juste, bonnes, bons, petite, petites',
  hedgeAfter: 'pile, précises, environ',
  lasting: 'pendant, pour, durant',
  describing: "de, d', d'affilée, de suite, étage, place, fois",

  ahead: "dans, d'ici",
  back: 'il y a',
  later: 'plus tard, à partir de maintenant',
  ago: 'plus tôt, auparavant',
  after: "après, à partir de, à partir d'",
  before: 'avant',

  now: 'maintenant?, tout de suite?',
  day: { '-2': 'avant-hier', '-1': 'hier', 0: "aujourd'hui, aujourdhui, auj", 1: 'demain', 2: 'après-demain' },
  weekday: {},
  month: {},
  which: {
    '-1': 'dernier, dernière, passé, passée', 0: 'ce, cet, cette',
    1: 'prochain, prochaine, suivant, suivante, qui vient',
  },
  onDay: 'le, du, au',
  yearMark: '',
  monthMark: '',
  dayMark: '',

  at: 'à, vers, aux alentours de, sur les',
  oclock: '',
  hourMark: 'h, heures, heure',
  namedHour: { 0: 'minuit', 12: 'midi' },
  am: '',
  pm: '',
  part: { morning: 'matin, matinée, du mat', afternoon: 'après-midi, aprem', evening: 'soir, soirée', night: 'nuit' },
  past: '',
  to: '',
  less: 'moins',
  offset: {},
  zone: {},
  zoneMark: '',

  until: "jusqu'à, jusqu'au, jusque, d'ici",
  link: "le, la, l', de, d', du, en, au, dans, pour",
  short: {
    'ce matin': "aujourd'hui matin", 'cet après-midi, cette après-midi, cet aprem': "aujourd'hui après-midi",
    'ce soir': "aujourd'hui soir", 'cette nuit': "aujourd'hui nuit",
  },
  unread: `chaque, tous les, toutes les, week-end, en huit, fin de?, début de?, jours ouvrés, jours ouvrables, nuits,
    quinzaine, Noël?, Pâques?, déjeuner?, dîner?, tôt?, tard?, cent?, mille?`,
};
