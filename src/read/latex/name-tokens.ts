import { letter, stringTokens, type Token } from '../tex/tokens.ts';

/** A name as a package would type it. Letters must be letters, as names are compared with `\ifx`. */
export function nameTokens(name: string): Token[] {
  return [...name].flatMap((each) => (/[a-z@]/i.test(each) ? letter(each) : stringTokens(each)));
}
