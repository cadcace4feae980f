import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { markProcedures } from '../../src/code/analysis.ts';
import { languageNamed } from '../../src/code/languages.ts';
import { lexerFor } from '../../src/code/lexers.ts';

/** Each line with a name, as `NUMBER name`, or `NUMBER …outer` after a nested procedure. */
function margin(language, text) {
  const lines = text.split('\n').map((value) => ({ type: 'codeLine', value }));
  markProcedures(lines, lexerFor(languageNamed(language, text))(text).procedures);
  return lines
    .flatMap(({ procedure, resumes }, i) =>
      procedure || resumes ? `${i + 1} ${procedure ?? `…${resumes}`}` : [],
    )
    .join(', ');
}

const CASES = [
  [
    'ts',
    'class X<T = {}, U extends { a: T } = {}> extends Y<{}> {\n a() {}\n b<V>(v: V) {}\n}',
    '2 a, 3 b',
  ],
  [
    'c',
    'int a(void);\n/* int b() {} */\nchar *s = "c() {";\nint\nd(int x,\n int y)\n{\n e(x);\n each(x) { }\n}',
    '5 d',
  ],
  ['c', 'main(argc, argv)\nint argc;\nchar **argv;\n{\n}\nlong f(a) long a; { }', '1 main, 6 f'],
  ['c', '#ifdef STDC\nint f(int a)\n#else\nint f(a) int a;\n#endif\n{\n}\nint g() {}', '2 f, 8 g'],
  [
    'c',
    "#if 0\nint a() { don't\n#elif X\nint b() {}\n#else\nint c() {}\n#endif\n#define D() \\\n d() {}",
    '4 b, 6 c',
  ],
  [
    'c',
    'void (*handler(int n))(int) {}\nint (get)(void) {}\nstruct s t[] = { {f(1)} };\nint old P((int a)) {}',
    '1 handler, 2 get, 4 old',
  ],
  [
    'c',
    'struct ALIGNED(8) s { int (*f)(void); };\nstatic __attribute__((cold)) struct s *make(void) {}',
    '2 make',
  ],
  [
    'c++',
    'namespace n {\nclass A : public B<int> {\npublic:\n A() : x(1), y{2} {}\n ~A() {}\n void p() = 0;\n bool operator==(A a) const { }\n};\n}',
    '4 A, 5 ~A, 7 operator==',
  ],
  [
    'c++',
    'template <class T = int>\nauto S<T>::get() noexcept -> T {\n auto f = [](int) {};\n}\nvoid S::lock() LOCKS(mu) {}\nconst char *r = R"(f() {)";',
    '2 S::get, 5 S::lock',
  ],
  ['c++', 'void f() {\n struct L {\n  int g() { }\n };\n}', '1 f, 3 g, 4 …f'],
  [
    'java',
    'enum E {\n A(1) { };\n E(int a) { }\n abstract void p();\n @On(x) <T> T[] m()\n  throws X {\n  new R() {\n   void run() { }\n  };\n }\n}',
    '3 E, 5 m, 8 run, 9 …m',
  ],
  [
    'python',
    'def a():\n    """\ndef no():\n"""\n    async def b(x,\ny):\n        pass\n    return b\nclass C:\n    def c(self): pass',
    '1 a, 5 b, 8 …a, 10 c',
  ],
  [
    'tcl',
    '# proc no {} {}\nproc a::b {x} {\n set q {"}\n proc c {} {\n }\n puts "proc d {} {}"\n}\nproc e \\\n {} {}',
    '2 a::b, 4 c, 6 …a::b, 8 e',
  ],
  [
    'pascal',
    'program P;\nprocedure Later; forward;\nPROCEDURE Outer;\n type R = record case b: T of 1: () end;\n function Inner: T;\n begin case x of 1: end\n end;\nbegin\nend;\nbegin end.',
    '3 Outer, 5 Inner, 8 …Outer',
  ],
  [
    'pascal',
    'unit U;\ninterface\nprocedure A;\nimplementation\ntype T = class\n procedure M;\nend;\nF = function(a: T): T;\nprocedure T.M;\nbegin Operator := 1; end;\nend.',
    '9 T.M',
  ],
  [
    'f77',
    'C     SUBROUTINE NO\n      REAL*8 FUNCTION\n     &  F(X)\n      CALL G\n   10 END\n      SUBROUTINE G\n      END',
    '3 F, 6 G',
  ],
  [
    'fortran',
    'subroutine a\n interface\n  subroutine no\n  end subroutine\n end interface\ncontains\n pure real(8) function b(x)\n end function\nend subroutine',
    '1 a, 7 b, 9 …a',
  ],
  [
    'ada',
    'procedure A is\n procedure No;\n procedure Free is new G (T);\n function "+" (X : T; Y : T) return T is\n begin\n  if X then null; end if;\n end;\nbegin\n C := \'"\';\nend A;',
    '1 A, 4 "+", 8 …A',
  ],
  [
    'perl',
    "sub no;\nmy $t = <<EOT;\nsub here {}\nEOT\nsub a($) { s/}/'/; $#x / 2 }\n\n=pod\n\nsub doc {}\n\n=cut\nsub B::c\n{ qw{ { } } }\n__END__\nsub z {}",
    '5 a, 12 B::c',
  ],
  [
    'sh',
    'a() {\n case $1 in x) echo "$(f "}")" $# ;; esac\n cat <<-E\n no() {\n\tE\n}\nlist=()\nfunction b-c { :; }',
    '1 a, 8 b-c',
  ],
  [
    'lisp',
    '(defun a (x) #\\( "(defun no ())")\n#| (defun no ()) |#\n(defmethod (setf b) (v))\n(defvar c 1)',
    '1 a, 3 (setf b)',
  ],
  [
    'scheme',
    '(define (a x)\n (define (b) 1)\n (b))\n(define c (lambda () 1))\n(define d 1)',
    '1 a, 2 b, 3 …a, 4 c',
  ],
  [
    'matlab',
    "function [a, b] = f(x)\n a = x(end)'; % function no\n function g\n end\nend",
    '1 f, 3 g, 5 …f',
  ],
  ['matlab', 'function f\n if x, end\n\nfunction y = g(x)\n y = 1;', '1 f, 4 g'],
  [
    'r',
    'a.b <- function(x) {\n c = function() 1\n lapply(x, FUN = function(y) y)\n}\n`%+%` <-\n \\(x) x',
    '1 a.b, 2 c, 3 …a.b, 5 %+%',
  ],
  [
    'js',
    'function* a() { /[/{]/.test(`${{ b() {} }}`); }\nconst b = async (x) => x;\nclass C {\n static #d() { if (x) { } }\n}\nC.prototype.e = function () {};\nf({ catch(e) {},\n g: () => 1 });',
    '1 a, 2 b, 4 #d, 6 C.prototype.e, 7 catch, 8 g',
  ],
  [
    'ts',
    'interface I { a(): void; b: () => void }\ntype F = () => void;\nfunction c(x: 1): void;\nfunction c<T>(x: { d: () => T }): { e: 1 } {\n}\nclass K { abstract f(): void\n g(): Promise<{ h: 1 }> { } }\nconst i: F = () => {};',
    '4 c, 7 g, 8 i',
  ],
  [
    'go',
    'func (r *R) A(f func()) interface{} {\n s := `\nfunc no() {}`\n}\nfunc asm(x int)\nfunc B[T any]() {}',
    '1 A, 6 B',
  ],
  [
    'rust',
    "trait T { fn no(&self); }\npub fn a<'x>(c: &'x [u8; 2]) {\n fn b() { '{'; }\n r#\"fn no() {}\"#;\n}",
    '2 a, 3 b, 4 …a',
  ],
  [
    'yacc',
    '%%\nlist : item { f(); }\n ;\nitem : WORD ;\n%%\nint main() {}',
    '2 list, 4 item, 6 main',
  ],
  [
    'm2',
    'PROCEDURE No;\nPROCEDURE A;\n PROCEDURE B;\n END B;\nBEGIN IF x THEN END\nEND A;',
    '2 A, 3 B, 5 …A',
  ],
  ['icon', 'procedure a()\n # procedure no()\nend\nprocedure b()\nend', '1 a, 4 b'],
  ['ps', '/a {\n (}) show\n} bind def\n/n 1 def', '1 a'],
  ['ts', 'type A = 1 | 2\nfunction b() {\n function c() {}\n}', '2 b, 3 c, 4 …b'],
  ['tcl', 'proc a {this} base {} {\n}\nset words {proc no if for while}', '1 a'],
];

describe('procedure names', () => {
  test.each(CASES)('%s: %j', (language, text, expected) => {
    expect(margin(language, text)).toBe(expected);
  });

  test('any cut and shuffled program gives spans that are in order and within it', () => {
    const pieces = CASES.flatMap(([, text]) => text.match(/\w+|[^]/g));
    const languages = [...new Set(CASES.map(([name]) => name)), 'tex'];
    const program = fc.array(fc.constantFrom(...pieces), { maxLength: 60, size: 'max' });
    fc.assert(
      fc.property(fc.constantFrom(...languages), program, (language, parts) => {
        const text = parts.join('');
        let at = 0;
        for (const { start, end } of lexerFor(languageNamed(language))(text).spans) {
          expect(at <= start && start < end && end <= text.length).toBe(true);
          at = end;
        }
      }),
      { seed: 4, numRuns: 3000 },
    );
  });
});
