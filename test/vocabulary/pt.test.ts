import { speaks } from './speech.js';

// biome-ignore format: tables
speaks('pt-BR', {
  text: 'spam',
  lengths: {
    '30s': '30 segundos | meio minuto | 30 seg', '5m': '5 min | cinco minutos | por 5 minutinhos', '15m': 'quinze minutos | um quarto de hora', '25m': 'vinte e cinco minutos', '30m': 'meia hora | por meia hora | meia horinha',
    '1h': 'uma hora | durante uma hora | 1 hr', '90m': 'uma hora e meia | hora e meia | 1,5 hora | 1 hora e 30 minutos | 1h30', '150m': 'duas horas e meia', '1d': 'um dia | por um dia | 24 horas | 24hrs',
    '3d': 'três dias | tres dias | por 3 dias', '7d': 'uma semana | 1 sem', '15d': 'quinze dias | uma quinzena', '30d': 'um mês | 1 mes', '45d': 'um mês e meio', '4380h': 'meio ano', '36500d': 'cem anos', '365d': 'um ano',
  },
  dates: {
    '06-05 12:10': 'em 10 minutos | daqui a dez minutos | daqui 10 min | daqui a uns 10 minutos', '06-05 12:30': 'em meia hora | daqui a meia hora | ao meio-dia e meia', '06-05 13:00': 'em uma hora | à uma da tarde | às 13h', '06-05 13:30': 'daqui a uma hora e meia | em 1h30',
    '06-05 15:00': 'às 15 | às 15h | as 15h | às 3 da tarde | às três da tarde | às 15 horas | hoje à tarde às 3 | às 15hs', '06-05 15:30': 'às 15:30 | às 15h30 | 15h30 | às três e meia da tarde | às 15h30min | às 15:30h',
    '06-05 19:45': 'quinze para as oito da noite', '06-05 21:00': 'hoje à noite às 9 | às 9 da noite | hj às 21h',
    '06-06': 'amanhã | amanha | à meia-noite | na quinta | quinta-feira | dia 6 de junho | 06/06/2030', '06-06 09:00': 'amanhã às 9 da manhã | amanhã de manhã às 9 | amanhã às 9h | amanhã cedo às 9 | amanhã 9h', '06-06 12:00': 'amanhã ao meio-dia | amanhã meio dia | em um dia',
    '06-06 03:00': 'às 3 da madrugada', '06-07': 'depois de amanhã | sexta | na sexta-feira | nesta sexta | até sexta | sexta, 7 de junho', '06-07 18:00': 'sexta às 18h | sexta às 6 da tarde | 6ª feira às 18h',
    '06-10': 'na próxima segunda | segunda que vem | segunda-feira da semana que vem | dia 10 | no dia dez de junho', '06-12 12:00': 'em uma semana | semana que vem | na próxima semana', '07-01': 'primeiro de julho | 1º de julho | dia 1 do mês que vem',
    '12-25 18:00': '25 de dezembro às 18h | 25/12 às 18:00 | dia 25/12 às 18h', '2031-03-03': '3 de março | 3 de março de 2031', '06-04': 'ontem', '06-05 11:00': 'há uma hora | uma hora atrás', '06-02 12:00': 'há três dias | há 3 dias atrás', '05-31': 'sexta passada',
  },
  choices: { '06-05 19:00 or 06-06 07:00': 'às 7 | às sete em ponto', '06-05 17:30 or 06-06 05:30': 'às cinco e meia' },
  reminders: {
    '06-05 12:20': '[em 20 minutos] desligar o forno | desligar o forno [daqui a 20 minutos]', '06-06 09:00': '[amanhã de manhã] ligar para a mãe | ligar para a mãe [amanhã cedo]', '06-05 20:00': '[hoje à noite] regar as plantas | comprar 2 pães [às 20h] | [às 20h] de ligar pro Paulo',
    '06-07 15:00': 'entregar o relatório [sexta às 15h] | [sexta à tarde] buscar a encomenda',
  },
  reported: 'todo dia às 9h | toda sexta às 18h | no fim de semana | daqui a algumas horas | das 10 às 12 | amanhã depois do trabalho | no fim do mês | entre 14h e 16h | amanhã depois do almoço | às sextas às 18h',
  noLengths: 'até amanhã | até sexta | por alguns dias | 2 ou 3 dias | pelo fim de semana | 10',
  prose: `spam no chat | por ofensas | por via das dúvidas | não é a primeira vez | segundo aviso | um dos bots | duas contas | um troll | uma vergonha | dia das mães | hora do banho | meio servidor reclamou
    ao médico | na farmácia | em privado | depois do aviso continuou | antes que eu esqueça | para o aluguel | na próxima é ban | último aviso | faz spam | quarto arrumar | ter cuidado | sem motivo
    almoço com Ana | jantar com Luís | mar e praia | de novo propaganda | o pão | as chaves | ligar pro Marco | minha mãe chega | terra para as plantas`,
});
