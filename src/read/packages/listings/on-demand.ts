import * as lexers from '../../../code/lexers.ts';

export const loadLexers = (): typeof lexers => lexers;
