import type { Lexer } from './analysis.ts';
import { PLAIN } from './languages.ts';
import { analyse, type Syntax } from './lexer/tokenize.ts';
import { ada } from './syntaxes/ada.ts';
import { c, cpp, yacc } from './syntaxes/c/index.ts';
import { fixedFortran, freeFortran } from './syntaxes/fortran.ts';
import { go } from './syntaxes/go.ts';
import { icon } from './syntaxes/icon.ts';
import { java } from './syntaxes/java.ts';
import { javascript, typescript } from './syntaxes/javascript/index.ts';
import { lisp } from './syntaxes/lisp.ts';
import { matlab } from './syntaxes/matlab.ts';
import { modula2 } from './syntaxes/modula2.ts';
import { pascal } from './syntaxes/pascal.ts';
import { perl } from './syntaxes/perl.ts';
import { postscript } from './syntaxes/postscript.ts';
import { python } from './syntaxes/python.ts';
import { r } from './syntaxes/r.ts';
import { rust } from './syntaxes/rust.ts';
import { shell } from './syntaxes/shell.ts';
import { lexTcl } from './tcl/lexer.ts';
import { lexTex } from './tex-lexer.ts';

const SYNTAXES = new Map<string, Syntax>([
  ['ada', ada],
  ['c', c],
  ['common-lisp', lisp],
  ['cpp', cpp],
  ['emacs-lisp', lisp],
  ['fortran-fixed-form', fixedFortran],
  ['fortran-free-form', freeFortran],
  ['go', go],
  ['icon', icon],
  ['java', java],
  ['javascript', javascript],
  ['matlab', matlab],
  ['modula2', modula2],
  ['pascal', pascal],
  ['perl', perl],
  ['postscript', postscript],
  ['python', python],
  ['r', r],
  ['rust', rust],
  ['scheme', lisp],
  ['shellscript', shell],
  ['typescript', typescript],
  ['yacc', yacc],
]);

/** Our own lexer for a language's id. Other languages get their tokens from shiki. */
export function lexerFor(language: string): Lexer | undefined {
  if (language === PLAIN) return () => ({ spans: [], procedures: [] });
  if (language === 'tcl') return lexTcl;
  if (language === 'tex') return (text) => ({ spans: lexTex(text), procedures: [] });
  const syntax = SYNTAXES.get(language);
  return syntax && ((text) => analyse(syntax, text));
}

/** The lexer for any language's id, our own or shiki's. */
export async function loadLexer(language: string): Promise<Lexer> {
  return lexerFor(language) ?? (await import('./shiki.ts')).loadShikiLexer(language);
}
