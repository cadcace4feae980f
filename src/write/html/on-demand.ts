import * as subset from './subset.ts';

export const loadSubsetter = (): typeof subset => subset;
