import type { Messages } from 'argspan';

export const time: Partial<Messages> = {};
