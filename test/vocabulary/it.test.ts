import { speaks } from './speech.js';

// biome-ignore format: tables
speaks('it', {
  text: 'spam',
  lengths: {
    '30s': '30 secondi | mezzo minuto | 30 sec', '5m': '5 min | cinque minuti | per 5 minuti', '15m': "un quarto d'ora | quindici minuti", '21m': 'ventuno minuti', '23m': 'ventitré minuti', '30m': "mezz'ora | mezzora | per mezz'ora | una mezz'oretta | mezza ora", '45m': "tre quarti d'ora | quarantacinque minuti",
    '1h': "un'ora | per un'ora | 1 ora | un ora | un'oretta", '90m': "un'ora e mezza | un'ora e mezzo | 1,5 ore | 1 ora e 30 minuti", '150m': 'due ore e mezza', '12h': 'mezza giornata', '1d': "un giorno | 24 ore | ventiquattro ore | ventiquattr'ore | 1g",
    '3d': 'tre giorni | per 3 giorni | 3gg', '7d': 'una settimana | 1 sett', '15d': 'quindici giorni', '30d': 'un mese', '180d': 'sei mesi', '36500d': 'cento anni', '365d': 'un anno',
  },
  dates: {
    '06-05 12:10': 'tra 10 minuti | fra dieci minuti | tra circa 10 min', '06-05 12:15': "tra un quarto d'ora", '06-05 12:30': "tra mezz'ora | a mezzogiorno e mezza", '06-05 13:00': "tra un'ora | alle 13 | all'una di pomeriggio", '06-05 13:30': "tra un'ora e mezza",
    '06-05 15:00': 'alle 15 | alle 3 del pomeriggio | alle ore 15 | alle quindici | oggi pomeriggio alle tre | verso le 15 | ore 15:00', '06-05 15:30': 'alle 15:30 | alle 15.30 | alle 15 e 30 | alle tre e mezza del pomeriggio | alle 15,30',
    '06-05 19:45': 'alle otto meno un quarto di sera | stasera alle 7 e tre quarti', '06-05 21:00': 'stasera alle 9 | alle nove di sera | oggi alle 21',
    '06-06': 'domani | a mezzanotte | giovedì | giovedi | il 6 giugno | 06/06/2030', '06-06 09:00': 'domani alle 9 di mattina | domattina alle 9 | domani mattina alle nove | domani alle 9:00', '06-06 12:00': 'domani a mezzogiorno | tra un giorno',
    '06-07': "dopodomani | venerdì | questo venerdì | entro venerdì | venerdì 7 giugno | venerdi'", '06-07 18:00': 'venerdì alle 18 | venerdì sera alle 6', '06-10': 'lunedì prossimo | il prossimo lunedì | lunedì della prossima settimana | il 10 | il dieci giugno',
    '06-12 12:00': 'tra una settimana | la settimana prossima | la prossima settimana', '07-01': 'il primo luglio | il 1° luglio', '07-08': "l'8 luglio", '12-25 18:00': 'il 25 dicembre alle 18 | 25/12 alle 18:00',
    '2031-03-03': '3 marzo | il 3 marzo 2031', '06-04': 'ieri', '06-05 11:00': "un'ora fa", '06-02 12:00': 'tre giorni fa', '05-31': 'venerdì scorso',
  },
  choices: { '06-05 19:00 or 06-06 07:00': 'alle 7 | alle sette in punto', '06-05 17:30 or 06-06 05:30': 'alle cinque e mezza' },
  reminders: {
    '06-05 12:20': '[tra 20 minuti] spegnere il forno | spegnere il forno [tra 20 minuti]', '06-06 09:00': '[domattina] chiamare la mamma | chiamare la mamma [domani mattina]', '06-05 18:00': '[stasera] annaffiare le piante | comprare 2 panini [alle 18] | [alle 18] di chiamare Paolo',
    '06-07 15:00': 'consegnare la relazione [venerdì alle 15] | [venerdì pomeriggio] ritirare il pacco',
  },
  reported: 'tutti i giorni alle 9:00 | ogni venerdì alle 18 | nel weekend | tra un paio di ore | dalle 10 alle 12 | domani dopo il lavoro | a fine mese | tra le 14 e le 16 | domani dopo pranzo',
  noLengths: 'fino a domani | fino a venerdì | per qualche giorno | 2 o 3 giorni | per il fine settimana | 10',
  prose: `spam in chat | per insulti | non si sa mai | non è la prima volta | secondo avviso | uno dei bot | due account | un troll | una vergogna | giorno di paga | ora basta | sei un troll | secondo me è un bot
    dal medico | alla posta | in privato | dopo un avviso continua | prima che mi dimentichi | per l'affitto | la prossima volta è ban | ultimo avviso | tra amici | mezzo server si lamenta
    pranzo con Anna | cena da Luca | mare e spiaggia | senza motivo | di nuovo pubblicità | il pane | le chiavi | chiamare Marco`,
});
