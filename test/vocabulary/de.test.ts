import { speaks } from './speech.js';

// biome-ignore format: tables
speaks('de', {
  text: 'Spam',
  lengths: {
    '30s': '30 Sekunden | eine halbe Minute | 30 sek', '5m': '5 Min | fünf Minuten | für 5 Minütchen', '15m': 'eine Viertelstunde | ne viertel Stunde | Viertelstunde', '25m': 'fünfundzwanzig Minuten', '30m': 'eine halbe Stunde | halbe Stunde | für ne halbe Stunde',
    '45m': 'eine Dreiviertelstunde | dreiviertel Stunde', '1h': 'eine Stunde | für eine Stunde | 1 Std | eine Stunde lang', '90m': 'anderthalb Stunden | eineinhalb Stunden | 1,5 Stunden | 1 Stunde und 30 Minuten', '150m': 'zweieinhalb Stunden',
    '12h': 'einen halben Tag', '1d': 'einen Tag | für einen Tag | 24 Stunden', '3d': 'drei Tage | für 3 Tage | 3 Tage lang', '7d': 'eine Woche | 1 Wo', '14d': 'zwei Wochen | vierzehn Tage', '30d': 'einen Monat', '4380h': 'ein halbes Jahr', '36500d': 'hundert Jahre', '365d': 'ein Jahr',
  },
  dates: {
    '06-05 12:10': 'in 10 Minuten | in zehn Min | in ca. 10 Minuten', '06-05 12:15': 'in einer Viertelstunde', '06-05 12:30': 'in einer halben Stunde | in ner halben Stunde', '06-05 13:00': 'in einer Stunde | um 13 Uhr | um ein Uhr mittags',
    '06-05 15:00': 'um 15 Uhr | 15 Uhr | um 15 | um 3 Uhr nachmittags | heute Nachmittag um drei | um fünfzehn Uhr | 15Uhr', '06-05 15:30': 'um 15:30 | 15:30 Uhr | um 15.30 Uhr | nachmittags um halb vier | um 15.30',
    '06-05 19:45': 'heute Abend um Viertel vor acht | abends um dreiviertel acht', '06-05 20:00': 'heute Abend um 8 | um acht Uhr abends | heute um 20 Uhr', '06-05 20:25': 'abends um fünf vor halb neun',
    '06-06': 'morgen | um Mitternacht | am Donnerstag | am 6. Juni | 6.6. | 06.06.2030', '06-06 09:00': 'morgen um 9 Uhr | morgen früh um 9 | morgen Vormittag um neun | morgen 9:00 | um 9 Uhr morgens', '06-06 12:00': 'morgen Mittag um 12 | in einem Tag',
    '06-07': 'übermorgen | Freitag | diesen Freitag | bis Freitag | am Freitag, den 7. Juni', '06-07 18:00': 'Freitag 18 Uhr | Freitagabend um 6 | am Fr. um 18 Uhr', '06-10': 'nächsten Montag | kommenden Montag | Montag nächster Woche | nächste Woche Montag | am zehnten Juni | am 10. | der 10. Juni',
    '06-12 12:00': 'in einer Woche | nächste Woche', '06-13': 'morgen in einer Woche', '06-14': 'Freitag in einer Woche', '06-19 12:00': 'in 14 Tagen | übernächste Woche', '06-21': 'am einundzwanzigsten Juni', '12-24 18:00': 'am 24.12. um 18 Uhr | 24. Dezember 18:00 | 24.12 um 18 Uhr',
    '2031-03-03': '3. März | 3. März 2031 | 3.3.31', '06-04': 'gestern', '06-05 11:00': 'vor einer Stunde', '06-02 12:00': 'vor drei Tagen', '05-31': 'letzten Freitag',
  },
  choices: { '06-05 19:00 or 06-06 07:00': 'um 7 | um sieben', '06-05 17:30 or 06-06 05:30': 'um halb sechs | halb 6', '06-05 17:15 or 06-06 05:15': 'Viertel nach fünf' },
  reminders: {
    '06-05 12:20': '[in 20 Minuten] Ofen ausmachen | Ofen ausmachen [in 20 Minuten]', '06-06 09:00': '[morgen früh] Mama anrufen | Mama anrufen [morgen früh]', '06-05 18:00': '[heute Abend] Blumen gießen | 2 Brote kaufen [um 18 Uhr] | [um 18 Uhr] an den Müll denken | [um 18 Uhr] eine Pizza bestellen | [18 Uhr] 2 Brote kaufen',
    '06-07 15:00': 'Bericht abgeben [am Freitag um 15 Uhr] | [Freitagnachmittag] Paket abholen',
  },
  reported: 'jeden Tag um 9 Uhr | freitags um 18 Uhr | am Wochenende | in ein paar Stunden | von 10 bis 12 Uhr | morgen nach der Arbeit | Ende des Monats | täglich um 9 Uhr | werktags um 18 Uhr | zwischen 14 und 16 Uhr',
  noLengths: 'bis morgen | bis Freitag | für ein paar Tage | 2-3 Tage | übers Wochenende | bis Ende der Woche | 10',
  prose: `Spam im Chat | wegen Beleidigung | für alle Fälle | nicht zum ersten Mal | zweite Verwarnung | einer der Bots | zwei Konten | ein Troll | eine Frechheit | so geht das nicht | Tagebuch schreiben
    Acht geben | am Bahnhof warten | zum Arzt | in den Keller | nach der Verwarnung weitergemacht | vor allem Werbung | um Hilfe bitten | an die Miete denken | Wochenplan machen | Montage der Küche
    Frühstück machen | Abendessen kochen | Mittagessen mit Jan | nächstes Mal gibt es einen Bann | letzte Warnung | die Hälfte ist weg | mit Mai reden | Sorgen machen | gegen die Regeln | Stundenplan drucken
    Termin machen | vergessen zu zahlen | überlegen was wir kochen | Platz reservieren`,
});
