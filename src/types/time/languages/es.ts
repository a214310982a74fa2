import type { Language } from './language.js';

/** Spanish. These words are model-written. */
// biome-ignore format: tables
export const es: Language = {
  compounds: false,

  yes: 'sí, si, activar, activado, verdadero',
  no: 'no, desactivar, desactivado, falso',
  me: 'yo, mí',
  here: 'aquí, aqui, acá',
  filler: 'a, al, para, de, con, el, la, y, gracias, porfa',
  opener: 'porfa, solo',
  everyday: `al, algo, así, bien, cada, como, con, cosa, cuando, de, del, el, él, ella, en, era, es, esa, ese, eso, está,
    fue, hay, la, le, lo, los, mal, más, me, mi, muy, nada, ni, no, nos, para, pero, por, que, qué, se, ser, si,
    sin, su, te, todo, tu, ya, yo, ahorra, ahorro, manzana, marco, mayor, menos, mesa, meta, mira, modo,
    semilla, tarda, tardes, hola, hoja, diez, dios, dijo, seguro, domina, junto, julia`,

  number: {
    0: 'cero', 1: 'uno, una, un', 2: 'dos', 3: 'tres', 4: 'cuatro', 5: 'cinco', 6: 'seis', 7: 'siete', 8: 'ocho',
    9: 'nueve', 10: 'diez', 11: 'once', 12: 'doce', 13: 'trece', 14: 'catorce', 15: 'quince', 16: 'dieciséis',
    17: 'diecisiete', 18: 'dieciocho', 19: 'diecinueve', 20: 'veinte', 30: 'treinta', 40: 'cuarenta', 50: 'cincuenta',
    60: 'sesenta', 70: 'setenta', 80: 'ochenta', 90: 'noventa', 21: 'veintiuno, veintiuna, veintiún', 22: 'veintidós',
    23: 'veintitrés', 24: 'veinticuatro', 25: 'veinticinco', 26: 'veintiséis', 27: 'veintisiete', 28: 'veintiocho',
    29: 'veintinueve',
  },
  ordinal: { 1: 'primero, primer' },
  ordinalMark: 'º, °, ro, ero, do, to',
  fraction: { 0.25: 'cuarto, cuartos', 0.5: 'media, medio' },
  article: 'un, una, otro, otra',
  rough: 'unos, unas, unos pocos, unas pocas, algunos, algunas, varios, varias, un par de',
  and: 'y, con',
  or: 'o, a',

  unit: {
    year: 'años, año', month: 'meses, mes', week: 'semanas, semana', day: 'días, día', hour: 'horas, hora, hs, horita',
    minute: 'minutos, minuto, minutitos', second: 'segundos, segundo?, seg',
  },
  multiple: { '15 day': 'quincena, quincenas', '10 year': 'década, décadas', '3 month': 'trimestre, trimestres' },
  single: 'año, mes, semana, día, hora, minuto',
  hedge: 'unos, unas, como, casi, aproximadamente, más o menos, otros, otras, solo',
  hedgeAfter: 'en punto, más, más o menos, aproximadamente',
  lasting: 'por, durante',
  describing: 'de, de edad, seguidos, seguidas, piso, lugar, vez, veces',

  ahead: 'en, dentro de',
  back: 'hace',
  later: 'después, más tarde, a partir de ahora, desde ahora',
  ago: 'atrás',
  after: 'después de, después del, a partir de, a partir del, desde',
  before: 'antes de, antes del',

  now: 'ahora?, ahora mismo?',
  day: { '-2': 'anteayer, antier, antes de ayer', '-1': 'ayer', 0: 'hoy', 1: 'mañana', 2: 'pasado mañana' },
  weekday: {},
  month: { 9: 'setiembre' },
  which: {
    '-1': 'pasado, pasada, último, última, anterior', 0: 'este, esta',
    1: 'próximo, próxima, que viene, siguiente, entrante',
  },
  onDay: 'el, día, el día, del',
  yearMark: '',
  monthMark: '',
  dayMark: '',

  at: 'a las, a la, las, la, sobre las, hacia las, para las, a eso de las, como a las, alrededor de las',
  oclock: 'en punto',
  hourMark: 'h, hs, hrs, horas',
  namedHour: { 0: 'medianoche, media noche', 12: 'mediodía, medio día' },
  am: '',
  pm: '',
  part: {
    dawn: 'madrugada', morning: 'por la mañana, de la mañana, en la mañana, a la mañana, temprano?',
    midday: 'del mediodía', afternoon: 'tarde?, por la tarde, de la tarde, en la tarde, a la tarde',
    night: 'noche?, por la noche, de la noche, en la noche, a la noche',
  },
  past: 'pasadas las, pasada la',
  to: 'para, para las, para la',
  less: 'menos',
  offset: {},
  zone: {},
  zoneMark: '',

  until: 'hasta, para',
  link: 'el, la, de, del, en, a, al, por, día',
  short: {
    'esta mañana': 'hoy por la mañana', 'esta tarde': 'hoy por la tarde', 'esta noche': 'hoy por la noche',
    'esta madrugada': 'hoy madrugada', anoche: 'ayer por la noche',
  },
  unread: `cada, todos los, todas las, fin de semana, finde, fin de?, final de?, principios de?, mediados de?,
    días hábiles, noches, Navidad?, Pascua?, almuerzo?, cena?, cien?, mil?`,
};
