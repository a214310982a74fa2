import type { Language } from './language.js';

/** Italian. These words are model-written. */
// biome-ignore format: tables
export const it: Language = {
  compounds: true,

  yes: 'sì, si, vero, attiva, attivo',
  no: 'no, falso, disattiva, disattivo',
  me: 'io',
  here: 'qui, qua',
  filler: 'a, al, per, di, con, il, la, e, grazie',
  opener: 'solo, lui, lei',
  everyday: `al, anche, che, chi, ci, come, con, cosa, da, del, di, è, fa, già, gli, ha, ho, il, in, io, la, le,
    lei, lo, lui, ma, mai, me, mi, mio, molto, ne, no, noi, non, per, più, poi, può, se, si, solo, sono, su, te, ti,
    tu, tutto, va, voi, domande, domanda, giorni, hanno, marco, messa, messi, mete, oro, orso, sarà, seri, sette,
    settore, minore`,

  number: {
    0: 'zero', 1: 'uno, una, un', 2: 'due', 3: 'tre', 4: 'quattro', 5: 'cinque', 6: 'sei', 7: 'sette', 8: 'otto',
    9: 'nove', 10: 'dieci', 11: 'undici', 12: 'dodici', 13: 'tredici', 14: 'quattordici', 15: 'quindici', 16: 'sedici',
    17: 'diciassette', 18: 'diciotto', 19: 'diciannove', 20: 'venti, vent', 24: "ventiquattr'", 30: 'trenta, trent',
    40: 'quaranta, quarant', 50: 'cinquanta, cinquant', 60: 'sessanta, sessant', 70: 'settanta, settant',
    80: 'ottanta, ottant', 90: 'novanta, novant', 100: 'cento',
  },
  ordinal: { 1: 'primo' },
  ordinalMark: 'º, °',
  fraction: { 0.25: 'quarto, quarti', 0.5: "mezza, mezzo, mezz', mezz" },
  article: "un, una, uno, un', un altro, un'altra",
  rough: "qualche, alcuni, alcune, diversi, diverse, pochi, poche, un paio di, un paio d'",
  and: 'e',
  or: 'o, a',

  unit: {
    year: 'anni, anno', month: 'mesi, mese', week: 'settimane, settimana', day: 'giorni, giorno, giornata, gg',
    hour: 'ore, ora?, oretta', minute: 'minuti, minuto', second: 'secondi, secondo?',
  },
  multiple: { '10 year': 'decennio, decenni', '3 month': 'trimestre, trimestri' },
  single: 'anno, mese, settimana, giorno, minuto',
  alone: '',
  inverted: '',
  hedge: 'circa, quasi, altri, altre, solo, ancora, verso, più o meno',
  hedgeAfter: 'circa, in punto, precise',
  lasting: 'per',
  describing: 'di, di fila, di seguito',
  thing: 'piano, posto, volta, volte',

  ahead: 'tra, fra, entro',
  back: '',
  later: 'dopo?, più tardi, da ora, da adesso',
  ago: 'fa',
  after: 'dopo, dopo di, da, dal',
  before: 'prima di, prima del',

  now: 'adesso?, subito?',
  day: {
    '-2': "l'altro ieri, altroieri, ieri l'altro", '-1': 'ieri', 0: 'oggi', 1: 'domani', 2: 'dopodomani, dopo domani',
  },
  weekday: { 1: "lunedi'", 2: "martedi'", 3: "mercoledi'", 4: "giovedi'", 5: "venerdi'" },
  month: {},
  dayOfWeek: {},
  which: {
    '-1': 'scorso, scorsa, passato, passata, ultimo, ultima', 0: "questo, questa, quest'",
    1: 'prossimo, prossima, che viene, venturo',
  },
  onDay: "il, l', giorno, il giorno, del",
  yearMark: '',
  monthMark: '',
  dayMark: '',

  at: "alle, alle ore, all', le, le ore, ore, verso le, verso l', intorno alle, per le",
  oclock: 'in punto',
  hourMark: '',
  namedHour: { 0: 'mezzanotte', 12: 'mezzogiorno' },
  am: '',
  pm: '',
  part: { morning: 'mattina, mattino, mattinata', afternoon: 'pomeriggio', evening: 'sera, serata', night: 'notte' },
  past: '',
  to: "alle, all'",
  less: 'meno',
  offset: {},
  zone: { 'Europe/Rome': 'ora italiana' },
  zoneMark: '',

  until: 'fino a, fino al, fino alle, entro',
  link: "il, lo, la, l', di, d', del, della, dell', a, al, alla, in, nel, nella, per",
  short: {
    domattina: 'domani mattina', "un'ora, un ora": 'una ora', "quarto d'ora": 'quarto di ora',
    'stamattina, stamani, stamane': 'oggi mattina', stasera: 'oggi sera', stanotte: 'oggi notte',
  },
  unread: `ogni, tutti i, tutte le, fine settimana, fine?, inizio?, metà?, giorni lavorativi, notti, Natale?,
    Pasqua?, presto, tardi?, mille?, duemila, mila?, milioni?, dopo il lavoro, dopo pranzo, dopo cena, a pranzo,
    a cena, prima di pranzo, prima di cena, ora di pranzo, ora di cena`,
};
