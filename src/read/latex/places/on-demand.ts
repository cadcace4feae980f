import * as ties from './ties.ts';

export const loadTies = (): typeof ties => ties;
