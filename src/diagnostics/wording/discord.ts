/** Discord. */
export const discord = {};
