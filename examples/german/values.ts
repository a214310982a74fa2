import type { Messages } from 'argspan';

export const values: Partial<Messages> = {};
