import type { Messages } from 'argspan';

export const chats: Partial<Messages> = {
  mentionInstead:
    'Namen lassen sich hier nicht nachschlagen. Sende den Befehl als Antwort auf eine Nachricht der Person, oder nimm ihre numerische ID',
  groupOnly: 'Dieser Befehl geht nur in einer Gruppe.',
  adminOnly: 'Nur Admins dieser Gruppe können diesen Befehl benutzen.',
  channelOnly: 'Dieser Befehl geht nur in einem Kanal.',
  opOnly: 'Nur Operatoren dieses Kanals können diesen Befehl benutzen.',
};
