import { letter, other, type Tokens } from '../../../tex/tokens.ts';

/** Its first hyphen is a letter, so that no author can type it by accident. */
export const NO_VALUE: Tokens = [...[...'-NoValue'].map(letter), other('-')];
