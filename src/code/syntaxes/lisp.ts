import type { Procedure } from '../analysis.ts';
import { lineComment, nestingComment, pattern, quoted } from '../lexer/rules.ts';
import type { Syntax } from '../lexer/tokenize.ts';
import { procedureAt, type Tokens, wordSet } from '../lexer/tokens.ts';

const DEFINERS = `defun defun* defmacro defmacro* defmethod defgeneric defsubst cl-defun cl-defmacro
  cl-defmethod cl-defgeneric cl-defsubst define-compiler-macro define-modify-macro define-syntax`;
/** These take `(name parameters…)`, or a name and a value that may be a procedure. */
const SCHEME_DEFINERS = `define define* define-public define*-public define-inline define-inlinable
  define-integrable define-macro define-method define-syntax-rule define/contract`;
const LAMBDAS = wordSet('lambda lambda* case-lambda named-lambda λ');

function findDefinitions(tokens: Tokens): Procedure[] {
  const [definers, schemeDefiners] = [wordSet(DEFINERS), wordSet(SCHEME_DEFINERS)];
  const procedures: Procedure[] = [];
  for (let at = 0; at < tokens.length; at++) {
    if (tokens.text(at) !== '(') continue;
    const definer = tokens.text(at + 1);
    let name = at + 2;
    if (tokens.text(at - 1) === "'") at = tokens.after(at) - 1;
    else if (schemeDefiners.has(definer)) {
      const namesLambda = tokens.text(name + 1) === '(' && LAMBDAS.has(tokens.text(name + 2));
      if (tokens.text(name) !== '(' && !namesLambda) continue;
      while (tokens.text(name) === '(') name++;
      if (tokens.isName(name))
        procedures.push(procedureAt(tokens, name, name, tokens.groupEnd(at)));
    } else if (definers.has(definer) && (tokens.isName(name) || tokens.text(name + 1) === 'setf')) {
      const last = tokens.text(name) === '(' ? name + 3 : name;
      procedures.push(procedureAt(tokens, name, last, tokens.groupEnd(at)));
    }
  }
  return procedures;
}

/** Common Lisp, Emacs Lisp and Scheme. */
export const lisp: Syntax = {
  ignoreCase: true,
  keywords: `${DEFINERS} ${SCHEME_DEFINERS} and begin block case catch cond condition-case declare
    defclass defconst defconstant defcustom define-record-type defpackage defparameter defstruct
    defvar delay do dolist dotimes else flet handler-case if in-package interactive labels lambda
    let let* let-values letrec loop multiple-value-bind or prog1 progn provide quote require return
    return-from set! setf setq syntax-rules throw unless unwind-protect when while`,
  word: /[^\s()[\]'`,";]+/y,
  number: /[-+]?\d+(?:[./]\d+)?(?![^\s()[\]])/y,
  rules: [
    lineComment(';'),
    nestingComment('#|', '|#'),
    quoted('"', { multiline: true }),
    pattern('#', 'string', /#\\[^]\w*/uy),
    pattern('?', 'string', /\?(?:\\[^]|[";[\]])/y),
  ],
  findProcedures: findDefinitions,
};
