import type { Language } from './language.js';

/** Portuguese. These words are model-written. */
// biome-ignore format: tables
export const pt: Language = {
  compounds: false,

  yes: 'sim, s, verdadeiro, ativar, ativado, ligar',
  no: 'não, nao, falso, desativar, desativado, desligar',
  me: 'eu, mim',
  here: 'aqui, cá',
  filler: 'a, ao, para, pra, pro, de, com, o, e, obrigado, obrigada, pf, pfv',
  opener: 'pf, pfv, ele, ela, só',
  everyday: `ao, as, até, bem, coisa, com, como, da, de, do, ela, ele, em, era, essa, esse, eu, foi, isso, já, lá, mais,
    mal, mas, me, meu, muito, na, nada, não, no, nos, os, ou, para, por, pra, que, se, sem, ser, seu, só, sua,
    tem, tu, tudo, vai, você, fora, jogo, julia, junto, maior, manga, manha, marco, mesa, meta, outro, seguro,
    tardes`,

  number: {
    0: 'zero', 1: 'um, uma', 2: 'dois, duas', 3: 'três', 4: 'quatro', 5: 'cinco', 6: 'seis', 7: 'sete', 8: 'oito',
    9: 'nove', 10: 'dez', 11: 'onze', 12: 'doze', 13: 'treze', 14: 'catorze, quatorze', 15: 'quinze',
    16: 'dezesseis, dezasseis', 17: 'dezessete, dezassete', 18: 'dezoito', 19: 'dezenove, dezanove', 20: 'vinte',
    30: 'trinta', 40: 'quarenta', 50: 'cinquenta', 60: 'sessenta', 70: 'setenta', 80: 'oitenta', 90: 'noventa',
  },
  ordinal: { 1: 'primeiro' },
  ordinalMark: 'º, °, o',
  fraction: { 0.25: 'quarto, quartos', 0.5: 'meia, meio' },
  article: 'um, uma, mais um, mais uma',
  rough: 'uns, umas, alguns, algumas, vários, várias, poucos, poucas',
  and: 'e',
  or: 'ou, a',

  unit: {
    year: 'anos, ano', month: 'meses, mês', week: 'semanas, semana', day: 'dias, dia', hour: 'horas, hora, hs, horinha',
    minute: 'minutos, minuto, minutinhos', second: 'segundos, segundo?, seg',
  },
  multiple: { '15 day': 'quinzena, quinzenas', '10 year': 'década, décadas', '3 month': 'trimestre, trimestres' },
  single: 'ano, mês, semana, dia, hora, minuto',
  hedge: 'uns, umas, cerca de, quase, mais ou menos, aproximadamente, mais, só',
  hedgeAfter: 'em ponto, mais ou menos',
  lasting: 'por, durante',
  describing: 'de, de idade, seguidos, seguidas, andar, lugar, vez, vezes',

  ahead: 'em, daqui a, daqui, dentro de',
  back: 'há, faz',
  later: 'depois, mais tarde, a partir de agora',
  ago: 'atrás',
  after: 'depois de, depois do, depois da, depois das, após, a partir de',
  before: 'antes de, antes do, antes da, antes das',

  now: 'agora?, agora mesmo?',
  day: { '-2': 'anteontem, antes de ontem', '-1': 'ontem', 0: 'hoje', 1: 'amanhã', 2: 'depois de amanhã' },
  weekday: { 1: 'segunda?', 2: 'terça', 3: 'quarta?', 4: 'quinta?', 5: 'sexta' },
  month: {},
  which: {
    '-1': 'passado, passada, último, última', 0: 'este, esta, neste, nesta, deste, desta, nesse, nessa, esse, essa',
    1: 'próximo, próxima, que vem, seguinte',
  },
  onDay: 'dia, no dia',
  yearMark: '',
  monthMark: '',
  dayMark: '',

  at: 'às, à, pelas, por volta das, lá pelas, para as',
  oclock: 'em ponto',
  hourMark: 'h, hs, hrs, horas, hora',
  namedHour: { 0: 'meia-noite', 12: 'meio-dia' },
  am: '',
  pm: '',
  part: {
    dawn: 'madrugada', morning: 'manhã, cedo', afternoon: 'tarde?, à tarde, de tarde, da tarde, pela tarde',
    night: 'noite?, à noite, de noite, da noite, pela noite',
  },
  past: '',
  to: 'para as, para a, para o, pras, pra',
  less: '',
  offset: {},
  zone: {},
  zoneMark: '',

  until: 'até, para, pra',
  link: 'o, a, de, do, da, em, no, na, ao, pela',
  short: {
    'esta manhã, nesta manhã': 'hoje manhã', 'esta tarde, nesta tarde': 'hoje à tarde',
    'esta noite, nesta noite, essa noite': 'hoje à noite',
  },
  unread: `cada, todo?, toda?, todos os, todas as, fim de semana, fim de?, fim do?, final de?, final do?, início de?,
    dias úteis, noites, Natal?, Páscoa?, almoço?, jantar?, cem?, mil?`,
};
