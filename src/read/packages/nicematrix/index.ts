// The real package rebuilds TeX's alignments and draws between pgf's nodes. This one builds Sidehead's tables.
import type { PackageEntry } from '../../latex/binding.ts';
import { defineCounter } from '../../latex/kernel/counters.ts';
import { loadPackages } from '../../latex/kernel/packages.ts';
import type { Latex } from '../../latex/latex.ts';
import { leaveOutKeys } from '../../latex/left-out.ts';
import { MATRIX_FENCES, matrixColumns } from '../../latex/math/array-tables.ts';
import { Defaults, optionSettings, Settings, type Setting } from '../../latex/settings.ts';
import { Cell } from '../../tex/cells.ts';
import { tokenize } from '../../tex/source.ts';
import { isDefinable, nameOf, other, type Tokens } from '../../tex/tokens.ts';
import { defineRule, installCellCommands } from './cell-commands.ts';
import { delimiterOf } from './code-after.ts';
import { currentDraft } from './draft.ts';
import { beginNice, sharingWidths, type Form } from './environment.ts';
import { widenColumns, widestCell } from './finish.ts';
import { commandKeys, ENVIRONMENT_KEYS, flatKeys, readKeys } from './keys.ts';
import { installNotes } from './notes.ts';
import { LINE_KEYS } from './rules.ts';
import type { Sheet } from './sheet.ts';

const MOST_AUTOMATIC = 50;

/** The keys that hold until the group ends, and what some of them define. */
class Options {
  private readonly defaults: Defaults;
  private readonly letters: Cell<ReadonlyMap<string, Settings>>;

  constructor(private readonly latex: Latex) {
    const look = (name: string): Settings => new Settings(latex, [[name, undefined]]);
    this.defaults = new Defaults(latex);
    this.letters = new Cell(
      new Map([
        [':', look('dotted')],
        [';', look('dashed')],
      ]),
    );
  }

  get keys(): Settings {
    return this.defaults.with();
  }

  set(settings: Setting[]): void {
    this.define(settings);
    this.defaults.add(settings);
  }

  formOf(preamble: Tokens, ...lists: (Tokens | undefined)[]): Form {
    const own = lists.flatMap((list) => flatKeys(this.latex, list));
    this.define(own);
    const keys = new Settings(this.latex, [...this.keys.values, ...own]);
    const plain = Settings.of(this.latex, keys.tokens('default-line'));
    return { keys, preamble, letters: new Map([['|', plain], ...this.letters.value]) };
  }

  private define(settings: Setting[]): void {
    const { latex } = this;
    leaveOutKeys(
      latex,
      'nicematrix',
      settings.map(([key]) => key),
      ENVIRONMENT_KEYS,
    );
    for (const [key, value] of settings) {
      if (key === 'renew-matrix')
        for (const letter of Object.keys(MATRIX_FENCES))
          for (const end of ['', 'end'])
            latex.alias(`${end}${letter}matrix`, `${end}${letter}NiceMatrix`);
      if (key === 'vlines-in-sub-matrix' && value)
        this.addLetter(latex.string(value), new Settings(latex, []));
      if (key !== 'custom-line') continue;
      const keys = commandKeys(latex, 'custom-line', value, LINE_KEYS);
      if (keys.has('letter')) this.addLetter(keys.string('letter') ?? '', keys);
      for (const kind of ['command', 'ccommand']) {
        const given = keys.tokens(kind);
        const name = given?.find(isDefinable);
        if (given)
          defineRule(
            latex,
            name ? nameOf(name) : latex.string(given),
            keys.values,
            kind === 'ccommand',
          );
      }
    }
  }

  private addLetter(letter: string, keys: Settings): void {
    this.latex.engine.scope.set(this.letters, new Map([...this.letters.value, [letter, keys]]));
  }
}

function installEnvironments(latex: Latex, options: Options): void {
  // A bracket after a space is the start of the first cell.
  const following = (): Tokens | undefined =>
    latex.engine.peek() === other('[') ? readKeys(latex) : undefined;
  const read = (): Form => {
    const [first, preamble] = [readKeys(latex), ...latex.read(['tokens'])];
    return options.formOf(preamble, first, following());
  };
  latex.defineEnvironment('NiceTabular', [], () => beginNice(latex, read()));
  for (const name of ['NiceTabular*', 'NiceTabularX'])
    latex.defineEnvironment(name, ['dimen'], (width) => beginNice(latex, { ...read(), width }));
  latex.defineEnvironment('NiceArrayWithDelims', ['tokens', 'tokens'], (left, right) =>
    beginNice(latex, { ...read(), fences: [delimiterOf(latex, left), delimiterOf(latex, right)] }),
  );
  for (const [letter, fences] of Object.entries(MATRIX_FENCES)) {
    latex.defineEnvironment(`${letter}NiceArray`, [], () =>
      beginNice(latex, { ...read(), fences }),
    );
    latex.defineEnvironment(`${letter}NiceMatrix`, [], () => {
      const form = options.formOf([], readKeys(latex));
      const { keys } = form;
      const side = ['l', 'r'].find((key) => keys.has(key));
      const type = side
        ? tokenize(side)
        : (keys.tokens('columns-type') ?? keys.tokens('matrix/columns-type'));
      return beginNice(latex, {
        ...form,
        preamble: matrixColumns(type ?? tokenize('c')),
        fences,
        isMatrix: true,
      });
    });
    latex.defineCommand(
      `${letter}AutoNiceMatrix`,
      [],
      `\\AutoNiceMatrixWithDelims{${fences[0]}}{${fences[1]}}`,
    );
  }
  for (const name of ['AutoNiceMatrixWithDelims', 'AutoNiceArrayWithDelims'])
    latex.defineCommand(
      name,
      ['tokens', 'tokens', 'optional', 'string', 'optional', 'tokens'],
      (left, right, first = [], size, second = [], pattern) => {
        const [rows = 0, columns = 0] = size
          .split('-')
          .map((count) => Math.min(parseInt(count) || 1, MOST_AUTOMATIC));
        const list = [...first, other(','), ...second, other(','), ...(following() ?? [])];
        const keys = new Settings(latex, [...options.keys.values, ...flatKeys(latex, list)]);
        const cells = Array.from({ length: columns }, (_, i) => [
          i > 0 || keys.has('first-col') ? '&{}' : '{}',
          pattern,
        ]).flat();
        const body = Array.from({ length: rows }, () => [
          ...cells,
          keys.has('last-col') ? '&\\\\' : '\\\\',
        ]).flat();
        const exterior = (key: string): string =>
          keys.has(key) ? `${'&'.repeat(columns - 1 + Number(keys.has('first-col')))}\\\\` : '';
        latex.push(
          '\\begin{NiceArrayWithDelims}{',
          left,
          '}{',
          right,
          `}{*{${columns}}{`,
          keys.tokens('columns-type') ?? 'c',
          '}}[',
          list,
          `]${exterior('first-row')}`,
          ...body,
          exterior('last-row'),
          '\\end{NiceArrayWithDelims}',
        );
      },
    );
  latex.defineEnvironment('NiceMatrixBlock', ['optional'], (list) => {
    if (!Settings.of(latex, list).has('auto-columns-width')) return undefined;
    const sheets: Sheet[] = (sharingWidths(latex).sheets = []);
    return () => {
      const width = sheets.reduce((most, sheet) => Math.max(most, widestCell(latex, sheet)), 0);
      for (const sheet of sheets) widenColumns(sheet, width);
      sharingWidths(latex).sheets = undefined;
    };
  });
}

function bindNicematrix(latex: Latex, given: readonly string[]): void {
  loadPackages(latex, 'amsmath xcolor colortbl graphicx');
  const options = new Options(latex);
  for (const name of ['iRow', 'jCol']) defineCounter(latex, name);
  for (const when of ['before', 'after']) latex.setMacro(`g_nicematrix_code_${when}_tl`, [], true);
  installCellCommands(latex);
  installEnvironments(latex, options);
  installNotes(latex, () => currentDraft(latex).value?.keys ?? options.keys);
  latex.defineCommand('NiceMatrixOptions', ['tokens'], (list) =>
    options.set(flatKeys(latex, list)),
  );
  if (!latex.isDefined('iddots'))
    latex.defineMacros({
      iddots:
        '\\mathinner{\\mkern1mu\\raisebox{.1em}{.}\\mkern2mu\\raisebox{.4em}{.}\\mkern2mu\\raisebox{.7em}{.}\\mkern1mu}',
    });
  options.set(optionSettings(latex, given));
}

export const nicematrix: PackageEntry = {
  files: 'nicematrix.sty',
  state: 'bound',
  binding: bindNicematrix,
  leavesOut:
    'The cells are not nodes for TikZ, so pictures over them are left out. A block makes room for its text, and backgrounds have square corners.',
};
