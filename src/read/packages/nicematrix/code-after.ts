// What `\CodeBefore` and `\CodeAfter` draw over the cells.
import type { OverlayLabel } from '../../../tree/types.ts';
import { readEnvironmentBody } from '../../latex/kernel/open-environments.ts';
import type { Latex } from '../../latex/latex.ts';
import { fenceCells } from '../../latex/math/array-tables.ts';
import { mathSource } from '../../latex/math/formula.ts';
import { Settings } from '../../latex/settings.ts';
import { plainRule } from '../../latex/tables/rule-style.ts';
import { nextNonSpace } from '../../tex/arguments.ts';
import { END, nameOf, nesting, sourceText, type Token, type Tokens } from '../../tex/tokens.ts';
import { paint } from './colors.ts';
import { braceOver, lookOf, readLabels } from './dots.ts';
import type { Draft } from './draft.ts';
import { colorNamed, commandKeys, flatKeys } from './keys.ts';
import { addGridLines } from './rules.ts';
import { holds, placesIn, type Area, type Sheet } from './sheet.ts';

export const delimiterOf = (latex: Latex, tokens: Tokens): string =>
  mathSource(latex, tokens).trim() || '.';

function readPicture({ engine }: Latex): Token[] {
  const tokens = [nextNonSpace(engine)];
  const isBraced = nesting(tokens[0] as Token) > 0;
  for (let depth = Number(isBraced), token = engine.next(); token !== END; token = engine.next()) {
    tokens.push(token);
    depth += nesting(token);
    if (depth === 0 && (isBraced || nameOf(token) === ';')) break;
  }
  return tokens;
}

/** The cells have no places until the table is laid out, so TikZ cannot be told them. */
function leaveOutPictures(latex: Latex): void {
  const leaveOut = (code: Tokens): void =>
    latex.leaveOut(
      'a TikZ picture over the cells of a table',
      /node[^;]*\{[^{}]*\w/.test(sourceText(code)) ? 'words' : 'look',
    );
  latex.defineCommand('tikz', ['optional'], () => leaveOut(readPicture(latex)));
  for (const name of ['tikzpicture', 'pgfpicture'])
    latex.defineEnvironment(name, [], () => leaveOut(readEnvironmentBody(latex)));
}

function defineSubMatrix(latex: Latex, draft: Draft, sheet: Sheet, shared: Settings): void {
  latex.defineCommand(
    'SubMatrix',
    ['tokens', 'string', 'string', 'tokens'],
    (left, first, second, right) => {
      const early = readLabels(latex, '^_');
      const own = commandKeys(
        latex,
        '\\SubMatrix',
        latex.read(['optional'])[0],
        'name delimiters/color hlines vlines hvlines',
      );
      const labels = [...early, ...readLabels(latex, '^_')];
      const inherited = [...shared.values].flatMap(([key, value]) =>
        key.startsWith('sub-matrix/') ? [[key.slice(11), value] as const] : [],
      );
      const keys = new Settings(latex, [...inherited, ...own.values]);
      const area = sheet.between(first, second);
      const color = colorNamed(
        latex,
        keys.string('delimiters/color') ?? draft.keys.string('delimiters/color'),
      );
      fenceCells(
        sheet.table,
        sheet.inTree(area),
        [delimiterOf(latex, left), delimiterOf(latex, right)],
        color,
      );
      const last = sheet.table.overlays?.at(-1);
      if (last && labels.length > 0) last.labels = labels;
      addGridLines(
        keys,
        { look: plainRule(latex), count: 1, start: 0, end: 0 },
        [draft.across, draft.upright],
        sheet,
        area,
        false,
      );
    },
  );
}

function defineEveryCell(latex: Latex, sheet: Sheet): void {
  latex.defineCommand('TikzEveryCell', ['optional', 'tokens'], (list, style) => {
    const which = Settings.of(latex, list);
    const keys = commandKeys(latex, '\\TikzEveryCell', style, 'draw fill');
    const [color, fill] = ['draw', 'fill'].map((key) => colorNamed(latex, keys.string(key)));
    for (const [row, column] of placesIn(sheet.main)) {
      const area: Area = sheet.unruled.find((each) => holds(each, row, column)) ?? [
        row,
        column,
        row,
        column,
      ];
      const isPassed = which.has(sheet.isEmpty(row, column) ? 'not-empty' : 'empty');
      if (isPassed || !sheet.isPresent(row, column) || area[0] !== row || area[1] !== column)
        continue;
      if (fill) paint(sheet, area, { color: fill });
      if (keys.has('draw'))
        sheet.addOverlay({
          kind: 'frame',
          cells: sheet.inTree(area),
          ...plainRule(latex),
          ...(color && { color }),
        });
    }
  });
}

/** Runs the code for before or after the cells. It prints nothing by itself. */
export function runAround(
  latex: Latex,
  draft: Draft,
  sheet: Sheet,
  code: Tokens,
  prepare?: () => void,
): void {
  if (code.length === 0) return;
  const start = latex.action(() => {
    const shared = new Settings(latex, [
      ...draft.keys.values,
      ...flatKeys(latex, latex.read(['optional'])[0]),
    ]);
    prepare?.();
    leaveOutPictures(latex);
    defineSubMatrix(latex, draft, sheet, shared);
    defineEveryCell(latex, sheet);
    latex.defineLeftOut('ShowCellNames', [], 'words');
    latex.defineCommand('line', ['optional', 'string', 'string'], (list, first, second) => {
      const area = sheet.between(first, second);
      const [from, to] = [sheet.between(first, first), sheet.between(second, second)];
      const slope = (to[0] - from[0]) * (to[1] - from[1]);
      const course =
        area[0] === area[2] ? 'across' : slope === 0 ? 'down' : slope > 0 ? 'falling' : 'rising';
      sheet.addOverlay({
        ...lookOf(latex, draft, list, readLabels(latex)),
        course,
        cells: sheet.inTree(area),
        ends: ['text', 'text'],
      });
    });
    for (const [name, side, place] of [
      ['OverBrace', 'top', 'before'],
      ['UnderBrace', 'bottom', 'after'],
    ] as const)
      latex.defineCommand(
        name,
        ['optional', 'string', 'string', 'tokens'],
        (list, first, second, text) => {
          const color = colorNamed(
            latex,
            commandKeys(
              latex,
              `\\${name}`,
              list,
              'color shorten left-shorten right-shorten',
            ).string('color'),
          );
          const label: OverlayLabel = { place, content: latex.inline(draft.inCellMode(text)) };
          braceOver(sheet, sheet.between(first, second), side, color, [label]);
        },
      );
  });
  latex.inline([start, ...code]);
}
