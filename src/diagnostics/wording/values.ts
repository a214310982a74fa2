/** The other value types. */
export const values = {};
