import type { Language } from './language.js';

/** English works in every locale, and with none. So it lists all its words, and asks `Intl` for nothing. */
// biome-ignore format: tables
export const en: Language = {
  compounds: false,

  yes: 'yes, true, on, enable, enabled, y, t, 1',
  no: 'no, false, off, disable, disabled, n, f, 0',
  me: 'me',
  here: 'here',
  filler: 'please, pls, plz, thanks, thx, go, to, into, in, at, for, of, with, as, is, the, and',
  opener: 'please, pls, plz, him, her, them, only, temp',
  everyday: `about, after, again, am, an, and, another, any, are, as, at, back, bad, be, been, being, both, but, by,
    came, can, come, could, dad, did, do, does, done, each, even, ever, every, fine, fire, for, form, from, gave, get, give, go,
    going, gone, good, got, had, hand, has, have, he, head, hear, held, hello, help, her, here, hi, him, his, how,
    i, if, in, into, is, it, its, just, keep, kept, know, last, late, left, less, let, lets, like, line, link, long,
    look, lost, lot, made, make, many, mark, match, max, may, me, mean, might, mind, more, most, much, must, my,
    need, new, next, nice, no, none, now, of, off, oh, ok, on, once, one, only, onto, or, other, our, out, over, part,
    play, post, read, real, said, same, saw, say, seem, seen, send, sent, she, show, since, so, some, soon, sorry,
    sort, spam, start, still, stop, such, sure, take, talk, tell, than, that, the, their, them, then, there, these,
    they, thing, think, this, those, three, time, to, told, too, took, tree, tried, try, two, up, us, use, used,
    very, wait, want, was, we, went, were, what, when, where, which, while, who, why, will, with, word, work, would,
    write, yet, you, your, 24/7, at one point, at one time, thus, tours, moon, thru, sandy`,

  number: {
    0: 'zero, oh?', 1: 'one', 2: 'two', 3: 'three', 4: 'four', 5: 'five', 6: 'six', 7: 'seven', 8: 'eight', 9: 'nine',
    10: 'ten', 11: 'eleven', 12: 'twelve', 13: 'thirteen', 14: 'fourteen', 15: 'fifteen', 16: 'sixteen',
    17: 'seventeen', 18: 'eighteen', 19: 'nineteen', 20: 'twenty', 30: 'thirty', 40: 'forty', 50: 'fifty', 60: 'sixty',
    70: 'seventy', 80: 'eighty', 90: 'ninety', 100: 'a hundred, one hundred',
  },
  ordinal: {
    1: 'first', 2: 'second', 3: 'third', 4: 'fourth', 5: 'fifth', 6: 'sixth', 7: 'seventh', 8: 'eighth', 9: 'ninth', 10: 'tenth',
    11: 'eleventh', 12: 'twelfth', 13: 'thirteenth', 14: 'fourteenth', 15: 'fifteenth', 16: 'sixteenth', 17: 'seventeenth',
    18: 'eighteenth', 19: 'nineteenth', 20: 'twentieth', 30: 'thirtieth',
  },
  ordinalMark: 'st, nd, rd, th',
  fraction: { 0.25: 'quarter, quarters', 0.5: 'half' },
  article: 'a, an, another',
  rough: 'a few, few, several, a couple, a couple of, couple, couple of',
  and: 'and, n?',
  or: 'or, to, through',

  unit: {
    year: 'years, year, y, yrs, yr', month: 'months, month, mo, mos?, mths, mth, mons, mon?', week: 'weeks, week, w, wks, wk',
    day: 'days, day, d', hour: 'hours, hour, h, hrs, hr', minute: 'minutes, minute, m, min, mins',
    second: 'seconds, second?, s, sec, secs', millisecond: 'milliseconds, millisecond, ms, msec, msecs',
  },
  multiple: { '2 week': 'fortnights, fortnight', '10 year': 'decades, decade', '100 year': 'centuries, century' },
  single: 'century, decade, year, month, fortnight, week, day, hour, minute, second, yr, wk, hr, min',
  alone: '',
  inverted: '',
  hedge: `about, around, roughly, approximately, like, maybe, another, just, only, exactly, at least, more, extra,
    additional, further, whole, full, entire, straight, damn, freaking, approx.`,
  hedgeAfter: 'sharp, ish, or so, on the dot',
  lasting: 'for, for the next, for a further, for an extra, for an additional, rest of',
  describing: 'old, of, later, earlier, in a row, straight, apart, printing, printer, model',
  thing: 'floor, place, chance, strikes, warnings, messages, people, y/o',

  ahead: 'in, within',
  back: '',
  later: "from now, later?, hence?, ' time",
  ago: 'ago, earlier?, back?',
  after: 'after, from',
  before: 'before, prior, prior to, in advance, in advance of, ahead of',

  now: 'now?, right now?',
  day: {
    '-2': 'day before yesterday', '-1': 'yesterday', 0: 'today', 1: 'tomorrow, tmrw, tmr, tmw, tomoz',
    2: 'day after tomorrow',
  },
  weekday: {
    1: 'monday, mon', 2: 'tuesday, tue, tues', 3: 'wednesday, wed?, weds', 4: 'thursday, thu, thur, thurs', 5: 'friday, fri',
    6: 'saturday, sat?', 7: 'sunday, sun?',
  },
  month: {
    1: 'january, jan?', 2: 'february, feb', 3: 'march?, mar?', 4: 'april?, apr', 5: 'may?', 6: 'june, jun', 7: 'july, jul',
    8: 'august, aug', 9: 'september, sept, sep', 10: 'october, oct', 11: 'november, nov', 12: 'december, dec',
  },
  dayOfWeek: {},
  which: { '-1': 'last, past, previous', 0: 'this, this coming, this upcoming, coming, upcoming', 1: 'next, following' },
  onDay: 'on the',
  yearMark: '',
  monthMark: '',
  dayMark: '',

  at: 'at, at about, at around, around, by',
  oclock: "o'clock, o clock",
  hourMark: '',
  namedHour: { 0: 'midnight, mid night, 12 midnight', 12: 'noon, midday, mid day, 12 noon, noonish' },
  am: 'am?, a.m, a. m, a m, a?',
  pm: 'pm?, p.m, p. m, p m, p?',
  part: {
    morning: 'morning?, in the morning, early morning, late morning, mid morning, midmorning',
    afternoon: 'afternoon?, in the afternoon, early afternoon, late afternoon, mid afternoon, midafternoon',
    evening: 'evening?, in the evening, early evening, late evening', night: 'night?, nite?, at night, in the night',
  },
  past: 'past, after',
  to: 'to, till, til',
  less: '',
  offset: { 30: 'half' },
  zone: {
    et: 'eastern?, eastern time', est: 'eastern standard time', edt: 'eastern daylight time',
    ct: 'central?, central time, ct?', cst: 'central standard time', cdt: 'central daylight time',
    mt: 'mountain?, mountain time, mt?', mst: 'mountain standard time', mdt: 'mountain daylight time',
    pt: 'pacific?, pacific time, pt?', pst: 'pacific standard time', pdt: 'pacific daylight time',
    wat: 'wat?', cet: 'central european, central european time', eet: 'eastern european, eastern european time',
  },
  zoneMark: 'time',

  until: 'until, till, til, by',
  link: 'of, the, on, in, for, at',
  short: {
    'last night': 'yesterday night', amz: 'am utc', pmz: 'pm utc', "hour's time, hours time": 'hours later',
    "day's time, days time": 'days later', "week's time, weeks time": 'weeks later',
    "month's time, months time": 'months later', "year's time, years time": 'years later',
    'this time tomorrow, same time tomorrow': 'in 1 day', 'later today': 'today', 'later tonight': 'today night',
    'later this evening': 'today evening', 'later this afternoon': 'today afternoon', 'tonight, tonite': 'today night',
  },
  unread: `every, each other, weekend, weekends, weekday, weekdays, workday, workdays, business days, business day,
    nights, mondays?, tuesdays?, wednesdays?, thursdays?, fridays?, saturdays?, sundays?, end of?, eod, at lunch,
    after lunch, before lunch, lunchtime, at dinner, after dinner?, at breakfast, after breakfast, first thing,
    2moro, 2morrow, 2day, 2nite, christmas?, easter?, new year?, thousand?, bc, my time, your time, local time,
    server time, uk time, coast time, east coast, west coast, million?, dozen?, after work, before work,
    after school, before school, before bed, at bedtime, at sunrise, at sunset, at dawn, at dusk, hundred?`,
};

/** What a report shows of how to write a time. It is English, since that works in every locale. */
export const EXAMPLES = {
  dates: ['in 2h', 'tomorrow at 5pm', '2030-06-04'],
  past: ['2h ago', 'yesterday at 5pm', '2020-06-04'],
  beforeWeekday: 'on',
  halves: ['am', 'pm'],
} as const;
