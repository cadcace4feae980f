// IEEEeqnarray, as an `alignat` in which each cell has its own alignment.
import type { PackageEntry } from '../latex/binding.ts';
import { counterValue, defineCounter, setCounter } from '../latex/kernel/counters.ts';
import { readEnvironmentBody } from '../latex/kernel/open-environments.ts';
import { loadClass } from '../latex/kernel/packages.ts';
import type { Code, Latex } from '../latex/latex.ts';
import { beginArray } from '../latex/math/array-tables.ts';
import { beginDisplay } from '../latex/math/displays.ts';
import { addMath } from '../latex/math/formula.ts';
import { beginTabular } from '../latex/tables/index.ts';
import { tokenize } from '../tex/source.ts';
import { Catcode, categoryOf, cs, nesting, SPACE, type Token, type Tokens } from '../tex/tokens.ts';

/** In ems. */
const GLUES: Readonly<Record<string, number>> = {
  '!': -0.167,
  ',': 0.167,
  ':': 0.222,
  ';': 0.278,
  "'": 1,
  '"': 2,
  '.': 0.25,
  '/': 0.5,
  '?': 1,
  '*': 1,
  '+': 1,
  '-': 0,
};
const ALIGNMENTS: Readonly<Record<string, string>> = {
  l: 'l',
  c: 'c',
  r: 'r',
  s: 'l',
  t: 'c',
  u: 'r',
};

interface Column {
  letter: string;
  /** Before it, in ems. */
  glue: number;
}

function columnsOf(latex: Latex, preamble: string): Column[] {
  const columns: Column[] = [];
  let glue = 0;
  for (const letter of preamble.replace(/\s/g, '')) {
    if (!/[a-zA-Z]/.test(letter)) glue += GLUES[letter] ?? 0;
    else [glue] = [0, columns.push({ letter, glue })];
    if (!(letter in GLUES) && !/[lcrLCRstux]/.test(letter))
      latex.leaveOut(`the column "${letter}" of an IEEEeqnarray`, 'look');
  }
  return columns;
}

const alignmentOf = (letter: string): string => ALIGNMENTS[letter.toLowerCase()] ?? 'c';

/** What goes before and after a cell. In a capital's column, a sign has the space that it has between two letters. */
const formOf = (letter: string): [string, string] =>
  /[stu]/.test(letter)
    ? ['\\mbox{\\ignorespaces', '\\unskip}']
    : /[LCR]/.test(letter)
      ? ['{}', '{}']
      : ['', ''];

/** Cuts tokens where `isCut` says, outside groups and environments. */
function cut(tokens: Tokens, isCut: (token: Token) => boolean): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += nesting(token) + Number(token === cs('begin')) - Number(token === cs('end'));
    if (depth === 0 && isCut(token)) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts;
}

function addRow(latex: Latex, row: Tokens, columns: readonly Column[]): void {
  const { engine } = latex;
  let at = 0;
  for (const cell of cut(row, (token) => categoryOf(token) === Catcode.alignment)) {
    const { letter: usual = 'c', glue = 0 } = columns[at] ?? {};
    const start = cell.findIndex((token) => token !== SPACE);
    let [span, letter, text]: [number, string, Tokens] = [1, usual, cell];
    if (cell[start] === cs('IEEEeqnarraymulticol'))
      engine.isolated(cell.slice(start + 1), () => {
        [span, letter] = latex.read(['number', 'string']);
        text = [...latex.read(['tokens'])[0], ...readEnvironmentBody(latex)];
      });
    const [before, after] = formOf(letter);
    addMath(
      latex,
      `${at > 0 ? '&' : ''}\\multicolumn{${span}}{${alignmentOf(letter)}}{\\kern${glue}em `,
    );
    latex.run(before, text, after);
    addMath(latex, '}');
    at += span;
  }
}

/** The commands that say which rows have numbers. With a star, each holds for the rows that follow. */
class Numbers {
  private readonly lasting: { isShown: boolean; isSub: boolean };
  private own: { isShown?: boolean; isSub?: boolean; isNew?: boolean } = {};

  constructor(
    private readonly latex: Latex,
    isShown: boolean,
  ) {
    this.lasting = { isShown, isSub: false };
    const commands = {
      IEEEnonumber: { isShown: false },
      IEEEyesnumber: { isShown: true, isNew: true },
      IEEEyessubnumber: { isShown: true, isSub: true },
      IEEEnosubnumber: { isSub: false },
    };
    for (const [name, change] of Object.entries(commands))
      latex.defineCommand(name, ['star'], (lasts) => {
        Object.assign(this.own, change);
        if (lasts) Object.assign(this.lasting, change, { isNew: undefined });
      });
    latex.alias('nonumber notag', 'IEEEnonumber');
  }

  /** The code that gives the row just read its number. */
  finishRow(): Code {
    const { latex } = this;
    const { isShown, isSub, isNew } = { ...this.lasting, ...this.own };
    this.own = {};
    if (!isShown) return '';
    const letter = isSub ? (isNew ? 0 : counterValue(latex, 'IEEEsubequation')) + 1 : 0;
    if (!isSub || isNew) latex.run('\\stepcounter{equation}');
    setCounter(latex, 'IEEEsubequation', letter);
    return isSub ? '\\tag{\\theIEEEsubequation}' : '\\tag{\\theequation}';
  }
}

function beginEquations(latex: Latex, preamble: string, isNumbered: boolean): () => void {
  const columns = columnsOf(latex, preamble);
  const rows = cut(readEnvironmentBody(latex), (token) => token === cs('\\'));
  const end = beginDisplay(latex, {
    numbered: false,
    rows: 'alignat*',
    argument: `{${columns.length + 1}}`,
  });
  const numbers = new Numbers(latex, isNumbered);
  rows.forEach((given, i) => {
    // The end of the row before reads its star and its space from this one.
    const row =
      i === 0
        ? given
        : latex.engine.isolated(given, () => {
            latex.engine.execute(cs('\\'));
            return readEnvironmentBody(latex);
          });
    addRow(latex, row, columns);
    latex.run(numbers.finishRow());
  });
  return end;
}

function arrayPreamble(latex: Latex, preamble: string, isMath: boolean): Tokens {
  const parts = columnsOf(latex, preamble).map(({ letter, glue }) => {
    const inner = /[stu]/.test(letter)
      ? ['', '']
      : ['$\\displaystyle' + formOf(letter)[0], `${formOf(letter)[1]}$`];
    const [before, after] = isMath
      ? inner.map((part, i) => (i === 0 ? `$${part}` : `${part}$`))
      : inner;
    return `@{\\hskip${glue}em}>{${before}}${alignmentOf(letter)}<{${after}}`;
  });
  return tokenize(`${parts.join('')}@{}`);
}

function bindEquationArrays(latex: Latex): void {
  if (!latex.isDefined('c@IEEEsubequation')) defineCounter(latex, 'IEEEsubequation');
  latex.defineMacros({ theIEEEsubequation: '\\theequation\\alph{IEEEsubequation}' });
  for (const star of ['', '*']) {
    latex.defineEnvironment(
      `IEEEeqnarray${star}`,
      ['optional', 'string'],
      (code = [], preamble) => {
        latex.run(code);
        return beginEquations(latex, preamble, star === '');
      },
    );
    for (const mode of ['', 'm', 't'])
      latex.defineEnvironment(
        `IEEEeqnarraybox${mode}${star}`,
        ['optional', 'optionalString', 'optional', 'string'],
        (code = [], position, _width, preamble) => {
          const isMath = latex.tree.top.kind === 'math';
          latex.run(code);
          latex.alias('IEEEeqnarraymulticol', 'multicolumn');
          const columns = arrayPreamble(latex, preamble, isMath);
          return isMath
            ? beginArray(latex, columns, position ?? 'b')
            : beginTabular(latex, position ?? 'b', columns);
        },
      );
  }
  latex.ignore('IEEEeqnarraynumspace');
  latex.ignore('IEEEstrut', ['optional', 'optional', 'optional']);
}

/** The real class runs, and only its alignments are replaced. */
export const ieeetran: PackageEntry = {
  files: 'IEEEtran.cls',
  state: 'stand-in',
  binding(latex) {
    loadClass(latex, 'article', ['twocolumn']);
    latex.leaveOut('the design of IEEEtran', 'look');
    bindEquationArrays(latex);
  },
  amend: bindEquationArrays,
  leavesOut: 'Without its file, it is `article` in two columns, with IEEEeqnarray.',
};

export const ieeetrantools: PackageEntry = {
  files: 'IEEEtrantools.sty',
  state: 'stand-in',
  binding: bindEquationArrays,
  amend: bindEquationArrays,
  leavesOut: 'An IEEEeqnarray has no rules, and no columns that a document defines.',
};
