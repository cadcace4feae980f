import * as plain from './plain.ts';

export const loadFloats = (): typeof plain => plain;
