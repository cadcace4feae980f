import { createRequire } from 'node:module';

/** Text that is listed with no tokens. */
export const PLAIN = 'text';

/**
 * For each language: its other names, lgrind's among them; its extensions and whole
 * file names; and the interpreters of a `#!` line. Any of shiki's names is an extension too.
 */
const LANGUAGES: readonly (readonly [id: string, names: string, files?: string, runs?: string])[] =
  [
    ['ada', 'ada95', '.ada .adb .ads'],
    ['asm', 'asm68 masm vmsasm nasm', '.s .a68 .mar'],
    ['awk', 'gawk', '', 'awk gawk mawk nawk'],
    ['c', 'linda', '.c'],
    ['clojure', '', '.cljs .cljc .edn'],
    ['cmake', '', 'cmakelists.txt'],
    ['cobol', '', '.cob .cbl'],
    ['common-lisp', 'lisp cl', '.lisp .cl .lsp .asd', 'sbcl clisp'],
    [
      'cpp',
      'c++ cc cxx u++ kimwitu++ kimw idl',
      '.cpp .c++ .cc .cxx .h .hh .hpp .hxx .h++ .tcc .ino .cu .k .idl',
    ],
    ['csharp', 'c#', '.csx'],
    ['diff', 'patch', '.patch'],
    ['docker', '', 'dockerfile'],
    ['elixir', '', '.ex .exs', 'elixir'],
    ['emacs-lisp', 'elisp mlisp emacs-mock-lisp el', '.el'],
    ['erlang', '', '.hrl', 'escript'],
    ['fortran-fixed-form', 'f for f77', '.f .for .f77 .ftn'],
    ['fortran-free-form', 'f90 f95 f03 f08 f18 ratfor', '.f90 .f95 .f03 .f08 .f18'],
    ['fsharp', 'f#'],
    ['gnuplot', '', '.gp .plt', 'gnuplot'],
    ['go', 'golang'],
    ['groovy', '', '.gradle', 'groovy'],
    ['haskell', '', '', 'runghc runhaskell'],
    ['icon', '', '.icn'],
    ['java', ''],
    ['javascript', 'js cjs mjs jsx node', '.js .cjs .mjs .jsx', 'node nodejs'],
    ['julia', '', '', 'julia'],
    ['lua', '', '', 'lua luajit'],
    ['make', '', '.mk .mak makefile gnumakefile', 'make'],
    ['matlab', 'octave rlab', '.m', 'octave'],
    ['modula2', 'modula-2 mod2 m2', '.mod .m2'],
    ['objective-cpp', '', '.mm'],
    ['ocaml', 'ml sml sml/nj', '.ml .mli .sml', 'ocaml'],
    ['pascal', 'pas p bp delphi', '.pas .pp .p .dpr .lpr'],
    ['perl', 'pl', '.pl .pm .t', 'perl'],
    ['php', '', '', 'php'],
    ['postscript', 'ps', '.ps .eps'],
    ['prolog', 'sicstus mercury', '.pro', 'swipl'],
    ['python', 'py python3', '.py .pyw .pyi', 'python pypy'],
    ['r', 'rheavy', '', 'rscript'],
    ['ruby', '', '.rake .gemspec rakefile gemfile', 'ruby'],
    ['rust', 'rs', '.rs'],
    ['scheme', 'scm racket guile', '.scm .ss .sld .sls .rkt', 'guile racket csi'],
    [
      'shellscript',
      'sh bash shell zsh csh tcsh ksh',
      '.sh .bash .zsh .csh .ksh',
      'sh bash dash ksh zsh csh tcsh',
    ],
    ['system-verilog', '', '.sv'],
    ['tcl', 'tcl/tk tk itcl', '.tk .tm .itcl .exp', 'tclsh wish expect'],
    ['tex', 'latex', '.sty .cls'],
    ['typescript', 'ts cts mts tsx', '.ts .cts .mts .tsx', 'deno ts-node tsx'],
    ['vb', 'basic visualbasic vbasic', '.bas .vbs'],
    ['verilog', '', '.v'],
    ['vhdl', '', '.vhd'],
    ['yacc', 'y bison lex flex', '.y .yy .l'],
    [PLAIN, 'txt plain plaintext none src isp ldl model russell sdl', 'go.mod'],
  ];

/** Stands for whichever of the two source forms a text is in. */
const FORTRAN = 'fortran';
const NO_PROGRAMS = new Set(['.md', '.markdown', '.log']);

type Table = Map<string, string>;
let tables: { names: Table; files: Table; interpreters: Table } | undefined;

function makeTables(): NonNullable<typeof tables> {
  const [names, files, interpreters]: [Table, Table, Table] = [new Map(), new Map(), new Map()];
  for (const [id, otherNames, fileNames, runs] of LANGUAGES) {
    for (const name of `${id} ${otherNames}`.match(/\S+/g) ?? []) names.set(name, id);
    for (const name of fileNames?.match(/\S+/g) ?? []) files.set(name, id);
    for (const name of runs?.split(' ') ?? []) interpreters.set(name, id);
  }
  names.set(FORTRAN, FORTRAN);
  return { names, files, interpreters };
}

/** Asks for the grammar's file, since even shiki's list of names takes time to import. */
function inShiki(name: string): string | undefined {
  if (!/^[a-z\d][a-z\d-]{0,40}$/.test(name)) return undefined;
  try {
    createRequire(import.meta.url).resolve(`@shikijs/langs/${name}`);
    return name;
  } catch {
    return undefined;
  }
}

function fortranForm(text: string): string {
  const isFree = /^ {0,4}(?![c*])[a-z]{2}|^[^c*!\n][^!\n]{0,130}& *$/im.test(text);
  return isFree ? 'fortran-free-form' : 'fortran-fixed-form';
}

/** The id of the language with this name or alias, in any case. `text` settles Fortran's form. */
export function languageNamed(name: string, text = ''): string | undefined {
  const key = name.trim().toLowerCase().replaceAll(' ', '-');
  const id = (tables ??= makeTables()).names.get(key) ?? inShiki(key);
  return id === FORTRAN ? fortranForm(text) : id;
}

function interpreterOf(text: string): string | undefined {
  const words = /^#!(.{1,200})/.exec(text)?.[1]?.trim().split(/\s+/) ?? [];
  const programs = words.map((word) => word.slice(word.lastIndexOf('/') + 1).toLowerCase());
  const program = programs.find((word) => word !== 'env' && !/^-|=/.test(word));
  // Tcl scripts often start as shell scripts that run tclsh on themselves.
  if (program === 'sh' && /\\\nexec \S*(?:tclsh|wish)/.test(text.slice(0, 2000))) return 'tclsh';
  return program?.replace(/[\d.]+$/, '');
}

/** The language that a file's name or `#!` line tells, if it is a program. */
export function languageOf(path: string, text: string): string | undefined {
  const { files, interpreters } = (tables ??= makeTables());
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  const extension = name.slice(Math.max(0, name.lastIndexOf('.')));
  // By custom .C is C++, but RING.C is only a name from DOS.
  if (extension === '.C' && (/[a-z]/.test(name) || text.includes('::'))) return 'cpp';
  const interpreter = interpreters.get(interpreterOf(text) ?? '');
  const suffix = extension.toLowerCase();
  const isGrammar = suffix.startsWith('.') && !NO_PROGRAMS.has(suffix) && !files.has(suffix);
  const grammar = isGrammar ? inShiki(suffix.slice(1)) : undefined;
  const id = files.get(name.toLowerCase()) ?? files.get(suffix) ?? grammar ?? interpreter;
  if (id === 'shellscript' && interpreter) return interpreter;
  if (id === 'matlab' && /^(?:#import|@interface|@implementation)\b/m.test(text)) {
    return 'objective-c';
  }
  return id === 'fortran-fixed-form' ? fortranForm(text) : id && languageNamed(id);
}

/** Every language's id, with its other names. */
export async function knownLanguages(): Promise<Map<string, string[]>> {
  const { bundledLanguagesInfo } = await import('shiki/langs');
  const shikis = bundledLanguagesInfo.flatMap(({ id, aliases = [] }) =>
    [id, ...aliases].map((name) => [name, id] as const),
  );
  const known = new Map<string, string[]>();
  for (const [name, named] of new Map([...shikis, ...(tables ??= makeTables()).names])) {
    const id = named === FORTRAN ? 'fortran-free-form' : named;
    known.set(id, (known.get(id) ?? []).concat(name === id ? [] : [name]));
  }
  return known;
}
