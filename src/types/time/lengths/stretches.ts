const DAY = 'today|tonight|tonite|tomorrow';
const SPAN = '(?:hour|day|night|morning|afternoon|evening|week|weekend|month|year)';
const NAMED = `(?:${DAY}|(?:the|this) (?:next |whole |entire )?${SPAN}|the next ${SPAN}s)`;
const REST = '(?:for the |for )?rest';
const STRETCH = new RegExp(`^(?:for|${REST} of) ${NAMED}[.,:;!]?$`, 'i');
/** Those that no duration starts with. */
const BEGUN = new RegExp(`^(?:${REST}(?: of(?: the| this)?)?|for (?:this|the whole|the entire))$`, 'i');

/** Whether a text says how long without a number. `for the day` may be 24 hours, or what is left of today. */
export const isStretch = (text: string): boolean => STRETCH.test(text);

export const startsStretch = (text: string): boolean => BEGUN.test(text);
