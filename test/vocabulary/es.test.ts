import { speaks } from './speech.js';

// biome-ignore format: tables
speaks('es', {
  text: 'spam',
  lengths: {
    '30s': '30 segundos | medio minuto | 30 segs', '5m': '5 min | cinco minutos | por 5 minutitos', '15m': 'un cuarto de hora | quince minutos', '30m': 'media hora | por media hora | media horita', '35m': 'treinta y cinco minutos', '45m': 'tres cuartos de hora',
    '1h': 'una hora | durante una hora | 1 hr', '90m': 'hora y media | una hora y media | 1,5 horas | 1 hora y 30 minutos', '75m': 'una hora y cuarto', '150m': 'dos horas y media', '1d': 'un día | por un dia | 24 horas',
    '3d': 'tres días | por 3 días', '7d': 'una semana | 1 sem', '15d': 'quince días | una quincena', '21d': 'veintiún días', '30d': 'un mes', '45d': 'mes y medio', '4380h': 'medio año', '36500d': 'cien años', '365d': 'un año',
  },
  dates: {
    '06-05 12:10': 'en 10 minutos | dentro de diez minutos | en unos 10 min', '06-05 12:30': 'en media hora', '06-05 13:00': 'en una hora | a la una de la tarde | a las 13 h', '06-05 13:30': 'en hora y media | dentro de una hora y media | a la una y media de la tarde',
    '06-05 15:00': 'a las 15 | a las 3 de la tarde | a las tres de la tarde | a las 15:00 | a las 3pm | a las 15 horas | esta tarde a las 3 | a las 15hs', '06-05 15:30': 'a las 15:30 | a las 15.30 | a las tres y media de la tarde | 15:30 h',
    '06-05 19:45': 'a las ocho menos cuarto de la tarde | un cuarto para las ocho de la noche', '06-05 21:00': 'esta noche a las 9 | hoy a las 9 de la noche | a las 9 p. m.',
    '06-06': 'mañana | a medianoche | el jueves | el 6 de junio | 06/06/2030', '06-06 09:00': 'mañana a las 9 de la mañana | mañana por la mañana a las 9 | mañana 9am | a las nueve de la mañana', '06-06 12:00': 'mañana al mediodía | mañana a mediodía | en un día',
    '06-06 03:00': 'a las 3 de la madrugada', '06-07': 'pasado mañana | el viernes | este viernes | hasta el viernes | el viernes 7 de junio', '06-07 18:00': 'el viernes a las 18:00 | viernes a las 6 de la tarde',
    '06-10': 'el próximo lunes | el lunes que viene | el lunes de la semana que viene | el día 10 | el diez de junio', '06-12 12:00': 'en una semana | la semana que viene | la próxima semana', '07-01': 'el primero de julio | el 1 de julio | el 1ro de julio | el 1 del mes que viene',
    '12-25 18:00': 'el 25 de diciembre a las 18:00 | 25/12 18:00', '2031-03-03': '3 de marzo | 3 de marzo de 2031 | 3 de marzo del 2031', '06-04': 'ayer', '06-05 11:00': 'hace una hora', '06-02 12:00': 'hace tres días', '05-31': 'el viernes pasado',
  },
  choices: { '06-05 19:00 or 06-06 07:00': 'a las 7 | a las siete en punto', '06-05 17:30 or 06-06 05:30': 'a las cinco y media' },
  reminders: {
    '06-05 12:20': '[en 20 minutos] apagar el horno | apagar el horno [en 20 minutos]', '06-06 09:00': '[mañana por la mañana] llamar a mamá | llamar a mamá [mañana temprano]', '06-05 20:00': '[esta noche] regar las plantas | comprar 2 panes [a las 20:00] | [a las 20] con 10 amigos',
    '06-07 15:00': 'entregar el informe [el viernes a las 15:00] | [el viernes por la tarde] recoger el paquete',
  },
  reported: 'todos los días a las 9:00 | el fin de semana | en un par de horas | de 10 a 12 | mañana después del trabajo | a fin de mes | cada lunes | entre las 14 y las 16 | mañana después de comer',
  noLengths: 'hasta mañana | hasta el viernes | por un par de días | 2 o 3 días | por el fin de semana | 10',
  prose: `spam en el chat | por insultar | por si acaso | no es la primera vez | segundo aviso | uno de los bots | dos cuentas | un troll | una falta de respeto | día de la madre | hora de comer | medio servidor se quejó
    al médico | a la farmacia | en privado | después del aviso siguió | antes de que se olvide | para el alquiler | la próxima es ban | último aviso | hace spam | cuarto de baño | llamar a Julio | mesa para cuatro
    desayuno con Ana | cena con Luis | mar y playa | sin motivo | de nuevo publicidad | el pan | las llaves`,
});
