import type { Messages } from 'argspan';

export const chats: Partial<Messages> = {};
