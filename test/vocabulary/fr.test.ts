import { speaks } from './speech.js';

// biome-ignore format: tables
speaks('fr', {
  text: 'spam',
  lengths: {
    '30s': '30 secondes | 30 sec', '5m': '5 min | 5mn | cinq minutes | pendant 5 minutes', '15m': "un quart d'heure | quinze minutes", '21m': 'vingt et une minutes', '30m': 'une demi-heure | une demi heure | pour une demie heure', '45m': "trois quarts d'heure | quarante-cinq minutes",
    '1h': 'une heure | pendant une heure | 1h', '90m': 'une heure et demie | 1h30 | 1,5 heure | quatre-vingt-dix minutes | 1 heure 30 minutes', '75m': 'une heure et quart | soixante-quinze minutes', '12h': 'une demi-journée', '1d': 'un jour | une journée | 24 heures | 1j',
    '3d': 'trois jours | pour 3 jours | 3 jrs', '7d': 'une semaine | 1 sem', '15d': 'quinze jours', '30d': 'un mois', '180d': 'six mois', '36500d': 'cent ans', '365d': 'un an | une année',
  },
  dates: {
    '06-05 12:10': "dans 10 minutes | dans dix min | d'ici 10 minutes", '06-05 12:15': "dans un quart d'heure | à midi et quart", '06-05 12:30': 'dans une demi-heure | à midi et demi | à midi trente', '06-05 13:00': "dans une heure | à 13h | à une heure de l'après-midi", '06-05 13:30': 'dans 1h30 | dans une heure et demie',
    '06-05 15:00': "à 15h | à 15 h | à 15 heures | à quinze heures | à 3h de l'après-midi | cet aprem à 3h | vers 15h | à 15h00", '06-05 15:30': 'à 15h30 | 15h30 | 15:30 | à quinze heures trente',
    '06-05 19:45': 'à huit heures moins le quart du soir | ce soir à 19h45', '06-05 20:00': 'ce soir à 8h | à 8 heures du soir | ce soir 20h',
    '06-06': 'demain | à minuit | jeudi | le 6 juin | 06/06/2030', '06-06 09:00': 'demain à 9h | demain matin à 9h | demain 9h | à 9h du matin', '06-06 12:00': 'demain midi | demain à midi | dans un jour',
    '06-07': "après-demain | vendredi | ce vendredi | jusqu'à vendredi | vendredi 7 juin | le vendredi 7 juin", '06-07 18:00': 'vendredi à 18h | vendredi soir à 6h', '06-10': 'lundi prochain | lundi de la semaine prochaine | le 10 | le dix juin',
    '06-12 12:00': 'dans une semaine | la semaine prochaine', '07-01': 'le 1er juillet | le premier juillet | le 1er du mois prochain', '09-07': 'le 7 sept | le sept septembre', '12-25 18:00': 'le 25 décembre à 18h | le 25/12 à 18h',
    '2031-03-03': '3 mars | le 3 mars 2031', '06-04': 'hier', '06-05 11:00': 'il y a une heure', '06-02 12:00': 'il y a trois jours', '05-31': 'vendredi dernier',
  },
  choices: { '06-05 19:00 or 06-06 07:00': 'à sept heures', '06-05 17:30 or 06-06 05:30': 'à cinq heures et demie' },
  reminders: {
    '06-05 12:20': '[dans 20 minutes] éteindre le four | éteindre le four [dans 20 minutes]', '06-06 09:00': '[demain matin] appeler maman | appeler maman [demain matin]', '06-05 18:00': "[ce soir] arroser les plantes | acheter 2 baguettes [à 18h] | [à 18h] d'appeler Paul | [à 18h] un café avec Léa",
    '06-07 15:00': 'rendre le rapport [vendredi à 15h] | [vendredi après-midi] chercher le colis',
  },
  reported: 'tous les jours à 9h | chaque vendredi à 18h | ce week-end | dans quelques heures | de 10h à 12h | demain après le travail | à la fin du mois | entre 14h et 16h | mardi en huit | les lundis à 9h',
  noLengths: "jusqu'à demain | jusqu'à vendredi | pour quelques jours | 2 ou 3 jours | pour le week-end | 10",
  prose: `spam dans le chat | pour insultes | au cas où | pas la première fois | deuxième avertissement | un des bots | deux comptes | un troll | une honte | jour de paie | heure du bain | la moitié du serveur
    chez le médecin | à la poste | en privé | après un avertissement il continue | avant que j'oublie | pour le loyer | la prochaine fois c'est un ban | dernier avertissement | il y a du spam | mais pourquoi | moi aussi
    déjeuner avec Anne | dîner chez Luc | mer et plage | sans raison | de la pub | le pain | neuf comme avant | ce type insulte | mon rendez-vous | main dans la main`,
});
