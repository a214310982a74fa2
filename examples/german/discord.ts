import type { Messages } from 'argspan';

export const discord: Partial<Messages> = {};
