/** The value of an id whose token is not in the sentence. */
export const MISSING: unique symbol = Symbol('MISSING');
