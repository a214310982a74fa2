/** Telegram and IRC. */
export const chats = {};
