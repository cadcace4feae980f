import { bundledLanguagesInfo } from 'shiki/langs';

/** Text that is listed with no tokens. */
export const PLAIN = 'text';

/**
 * For each language: its other names beside shiki's, lgrind's among them; its extensions and whole
 * file names; and the interpreters of a `#!` line. Any of shiki's names is an extension too.
 */
const LANGUAGES: readonly (readonly [id: string, names: string, files?: string, runs?: string])[] =
  [
    ['ada', 'ada95', '.adb .ads'],
    ['asm', 'asm68 masm vmsasm nasm', '.s .a68 .mar'],
    ['awk', 'gawk', '', 'awk gawk mawk nawk'],
    ['c', 'linda'],
    ['clojure', '', '.cljs .cljc .edn'],
    ['cmake', '', 'cmakelists.txt'],
    ['cobol', '', '.cob .cbl'],
    ['common-lisp', 'cl', '.cl .lsp .asd', 'sbcl clisp'],
    [
      'cpp',
      'cc cxx u++ kimwitu++ kimw idl',
      '.cc .cxx .h .hh .hpp .hxx .h++ .tcc .ino .cu .k .idl',
    ],
    ['diff', 'patch', '.patch'],
    ['docker', '', 'dockerfile'],
    ['elixir', '', '.ex .exs', 'elixir'],
    ['emacs-lisp', 'mlisp emacs-mock-lisp el', '.el'],
    ['erlang', '', '.hrl', 'escript'],
    ['fortran-fixed-form', '', '.ftn'],
    ['fortran-free-form', 'ratfor'],
    ['gnuplot', '', '.gp .plt', 'gnuplot'],
    ['go', 'golang'],
    ['groovy', '', '.gradle', 'groovy'],
    ['javascript', 'jsx node', '', 'node nodejs'],
    ['julia', '', '', 'julia'],
    ['lua', '', '', 'lua luajit'],
    ['make', '', '.mk .mak makefile gnumakefile', 'make'],
    ['matlab', 'octave rlab', '.m', 'octave'],
    ['objective-cpp', '', '.mm'],
    ['ocaml', 'ml sml sml/nj', '.ml .mli .sml', 'ocaml'],
    ['pascal', 'pas p bp delphi', '.pas .pp .p .dpr .lpr'],
    ['perl', 'pl', '.pl .pm .t', 'perl'],
    ['php', '', '', 'php'],
    ['prolog', 'sicstus mercury', '.pro', 'swipl'],
    ['python', 'python3', '.pyw .pyi', 'python pypy'],
    ['r', 'rheavy', '', 'rscript'],
    ['ruby', '', '.rake .gemspec rakefile gemfile', 'ruby'],
    ['scheme', 'scm racket guile', '.scm .ss .sld .sls .rkt', 'guile racket csi'],
    ['shellscript', 'csh tcsh ksh', '.csh .ksh', 'sh bash dash ksh zsh csh tcsh'],
    ['system-verilog', '', '.sv'],
    ['tcl', 'tcl/tk tk itcl', '.tk .tm .itcl .exp', 'tclsh wish expect'],
    ['tex', 'latex', '.sty .cls'],
    ['typescript', 'tsx', '', 'deno ts-node tsx'],
    ['vb', 'basic visualbasic vbasic', '.bas .vbs'],
    ['verilog', '', '.v'],
    ['vhdl', '', '.vhd'],
    ['yacc', 'y bison lex flex', '.y .yy .l'],
    [
      PLAIN,
      'txt plain plaintext none src icon isp ldl model modula2 mod2 m2 postscript ps russell sdl',
      '.icn .mod .ps .eps',
    ],
  ];

/** Stands for whichever of the two source forms a text is in. */
const FORTRAN = 'fortran';
const NO_PROGRAMS = new Set(['markdown', 'log']);

type Table = Map<string, string>;
let tables: { names: Table; files: Table; interpreters: Table } | undefined;

function makeTables(): NonNullable<typeof tables> {
  const [names, files, interpreters]: [Table, Table, Table] = [new Map(), new Map(), new Map()];
  for (const { id, aliases = [] } of bundledLanguagesInfo) {
    for (const name of [id, ...aliases]) {
      names.set(name, id);
      if (!NO_PROGRAMS.has(id)) files.set(`.${name}`, id);
    }
  }
  for (const [id, otherNames, fileNames, runs] of LANGUAGES) {
    for (const name of `${id} ${otherNames}`.match(/\S+/g) ?? []) names.set(name, id);
    for (const name of fileNames?.match(/\S+/g) ?? []) files.set(name, id);
    for (const name of runs?.split(' ') ?? []) interpreters.set(name, id);
  }
  names.set(FORTRAN, FORTRAN);
  return { names, files, interpreters };
}

function fortranForm(text: string): string {
  const isFree = /^ {0,4}(?![c*])[a-z]{2}|^[^c*!\n][^!\n]{0,130}& *$/im.test(text);
  return isFree ? 'fortran-free-form' : 'fortran-fixed-form';
}

/** The id of the language with this name or alias, in any case. `text` settles Fortran's form. */
export function languageNamed(name: string, text = ''): string | undefined {
  const id = (tables ??= makeTables()).names.get(name.trim().toLowerCase().replaceAll(' ', '-'));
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
  const { names, files, interpreters } = (tables ??= makeTables());
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  const extension = name.slice(Math.max(0, name.lastIndexOf('.')));
  // By custom .C is C++, but RING.C is only a name from DOS.
  if (extension === '.C' && (/[a-z]/.test(name) || text.includes('::'))) return 'cpp';
  const interpreter = interpreters.get(interpreterOf(text) ?? '');
  const id = files.get(name.toLowerCase()) ?? files.get(extension.toLowerCase()) ?? interpreter;
  if (id === 'shellscript' && interpreter) return interpreter;
  if (id === 'matlab' && /^(?:#import|@interface|@implementation)\b/m.test(text)) {
    return 'objective-c';
  }
  return id === 'fortran-fixed-form' ? fortranForm(text) : id && names.get(id);
}

/** Every language's id, with its other names. */
export function knownLanguages(): Map<string, string[]> {
  const known = new Map<string, string[]>();
  for (const [name, named] of (tables ??= makeTables()).names) {
    const id = named === FORTRAN ? 'fortran-free-form' : named;
    known.set(id, (known.get(id) ?? []).concat(name === id ? [] : [name]));
  }
  return known;
}
