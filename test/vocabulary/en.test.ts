import { speaks } from './speech.js';

// biome-ignore format: tables
speaks('en-US', {
  text: 'spam',
  lengths: {
    '30s': '30 secs | thirty seconds | half a minute', '1m': 'a minute | one min | for a min', '15m': 'a quarter of an hour | quarter of an hour | a quarter hour | fifteen minutes', '30m': 'half an hour | a half hour | half hour | .5 hours | 30-minute',
    '45m': 'three quarters of an hour | forty five mins | 3/4 of an hour', '1h': 'an hour | 1hr | for one hr', '90m': 'an hour and a half | one and a half hours | 1hr 30min | 1 hour, 30 minutes | hour and a half', '150m': '2 and a half hours | two hours and a half | 2½ hours',
    '12h': 'half a day', '2d': '48hrs | for two whole days', '7d': 'a week | 1wk | for a week', '10d': '1 week and 3 days', '14d': 'a fortnight | 2 wks', '90d': '3 months | three mos', '365d': 'a year | 1yr', '100d': 'a hundred days | one hundred days',
  },
  dates: {
    '06-05 12:10': 'in ten minutes | 10 minutes from now | in about 10 mins | after 10 minutes', '06-05 12:30': 'in half an hour | in a half hour', '06-05 13:00': "in an hour | in an hour's time | 1pm | at one in the afternoon",
    '06-05 15:15': 'at 3:15pm | quarter past 3pm | at a quarter past three in the afternoon | 3.15pm | 15:15 | at three fifteen pm', '06-05 20:00': "tonight at 8 | at 8 tonight | 8 o'clock tonight | this evening at eight | at 8 p.m. | 20:00 | later today at 8pm",
    '06-06': 'tomorrow | tmrw | at midnight | Thursday | this Thursday | on Thurs | June 6 | 6/6 | tomorrow at 12am', '06-06 09:00': 'tomorrow at 9am | 9am tomorrow | tomorrow morning at 9 | at nine tomorrow morning | 9 in the morning | tmr 9a | tomorrow @9am',
    '06-06 12:00': 'tomorrow noon | noon tomorrow | in a day | this time tomorrow | same time tomorrow', '06-07': 'the day after tomorrow | Friday | on Friday the 7th | Fri, June 7 | this coming Friday | Friday this week', '06-10': 'next Monday | Monday next week | on the 10th | the tenth of June | June tenth | next week Monday',
    '06-12 12:00': "in a week | a week from now | in a week's time | next week", '06-13': 'a week from tomorrow', '06-19 12:00': 'in a fortnight | in 2 weeks time | the week after next',
    '07-01': 'July 1st | the first of July | on the 1st of next month', '12-25 18:00': 'Dec 25 at 6pm | 12/25 6pm | 25 December, 18:00 | 6pm on December 25th', '2031-03-03': "March 3rd | 3 March 2031 | March 3, 2031 | 3/3/31 | 3 Mar '31",
    '06-04': 'yesterday | last Tuesday', '06-05 11:00': 'an hour ago', '06-02 12:00': '3 days ago',
  },
  choices: { '06-05 19:00 or 06-06 07:00': "at 7 | at seven | 7 o'clock", '06-05 15:15 or 06-06 03:15': '3:15 | quarter past three', '06-07 or 06-14': 'next Friday' },
  reminders: {
    '06-05 12:20': '[in 20 minutes] to check the oven | to check the oven [in 20 minutes]', '06-06 09:00': '[tomorrow morning] call mum | call mum [tomorrow morning]', '06-05 20:00': '[tonight] take out the bins | buy 2 loaves [at 8pm]',
    '06-07 15:00': 'hand in the report [by Friday 3pm] | [Friday afternoon] pick up the parcel', '06-07 12:00': '[in 2 days] back up the server',
  },
  reported: 'every day at 9am | on Fridays at 6pm | this weekend | in a couple of hours | from 10am to 2pm | tomorrow after work | at the end of the month | at 6pm on weekdays | between 3 and 4pm | the first Monday of July | the last day of June',
  noLengths: 'until tomorrow | till Friday | for a couple of days | for 2-3 days | for the weekend | until the end of the week | 10',
  prose: `spamming in chat | for insults | just in case | not the first time | second warning | one of the bots | two accounts | casino ads | day care forms | may need a break | march in the park
    at the dentist | to the post office | on purpose | in private messages | after a warning he went on | before anyone else | next one is a ban | last chance | minute details
    breakfast with Sam | past caring | now or never | half of them left | week planner | second hand shop | about the rent | back to spamming`,
});
