// The commands that stand in the cells of nicematrix's environments, or between their rows.
import type { Latex } from '../../latex/latex.ts';
import { Settings, type Setting } from '../../latex/settings.ts';
import { tokenize } from '../../tex/source.ts';
import { cs, stringTokens, braced, type Tokens } from '../../tex/tokens.ts';
import { standBetweenRows } from '../array.ts';
import { dividedHeads } from '../diagbox.ts';
import { addBlock, readBlock } from './blocks.ts';
import { paint } from './colors.ts';
import { LEADERS, readBrace, readDotsFor, readLeader } from './dots.ts';
import { currentDraft, type Draft } from './draft.ts';
import { colorNamed, commandKeys, rangesOf } from './keys.ts';
import { addLine, LINE_KEYS, lineOf } from './rules.ts';
import { holds } from './sheet.ts';

const MOST_COLUMNS = 1000;
/** A false row is this much lower than an empty one, in lines. */
const FALSE_ROW_LOSS = 0.7;

function defineInside(latex: Latex, name: string, act: (draft: Draft) => void): void {
  latex.defineCommand(name, [], () => {
    const draft = currentDraft(latex).value;
    if (draft) act(draft);
    else latex.leaveOut(`\\${name} outside the environments of nicematrix`, 'look');
  });
}

/** Defines a command for a rule between rows. With `takesColumns`, its argument lists those that it covers. */
export function defineRule(
  latex: Latex,
  name: string,
  given: Iterable<Setting>,
  takesColumns = false,
): void {
  const settings = [...given];
  defineInside(latex, name, (draft) => {
    const usual =
      name === 'Hline' ? Settings.of(latex, draft.keys.tokens('default-line')).values : [];
    const own = commandKeys(latex, 'a rule', latex.read(['optionalOnLine'])[0], LINE_KEYS);
    const line = lineOf(latex, new Settings(latex, [...usual, ...settings, ...own.values]));
    const ranges = takesColumns
      ? rangesOf(latex.read(['string'])[0], MOST_COLUMNS)
      : [[line.start, line.end] as const];
    const row = draft.row + Number(draft.column > 0);
    for (const [start, end] of ranges) addLine(draft.across, row, { ...line, start, end });
  });
  standBetweenRows(latex, name);
}

function readRowStyle(latex: Latex, draft: Draft): void {
  const [list, own] = latex.read(['optional', 'tokens']);
  const keys = commandKeys(
    latex,
    '\\RowStyle',
    list,
    'nb-rows rowcolor fill opacity color bold cell-space-limits',
  );
  const { node } = draft.table;
  // Only a cell that is too tall for its row needs the space, so it may hold for all.
  if (keys.has('cell-space-limits'))
    node.clearance = Math.max(node.clearance ?? 0, keys.length('cell-space-limits') ?? 0);
  const { row, column } = draft;
  const to = keys.string('nb-rows') === '*' ? Infinity : row + (keys.number('nb-rows') ?? 1) - 1;
  const [ink, color] = [keys.string('color'), keys.string('fill') ?? keys.string('rowcolor')].map(
    (name) => colorNamed(latex, name),
  );
  const bold = draft.table.isMath ? '\\boldmath' : '\\bfseries\\boldmath';
  const code: Tokens = [
    ...own,
    ...(ink ? [...tokenize('\\color[HTML]'), ...braced(stringTokens(ink.slice(1)))] : []),
    ...tokenize(keys.isOn('bold') ? bold : ''),
  ];
  draft.rowStyles.push({ from: row, to, column, code });
  if (color)
    draft.later('fills', (sheet) =>
      paint(sheet, [row, Math.max(column, sheet.main[1]), to, sheet.main[3]], {
        color,
        opacity: keys.number('opacity'),
      }),
    );
  latex.push(code, '\\ignorespaces');
}

function readDiagonal(latex: Latex, draft: Draft): void {
  const [lower, upper] = latex.read(['tokens', 'tokens']).map((text) => draft.inCellMode(text)) as [
    Tokens,
    Tokens,
  ];
  const heads = (): void => {
    if (draft.cell) draft.cell.diagonal = 'falling';
    latex.push(
      draft.table.isMath ? '\\@endcellmath' : '',
      ...dividedHeads(lower, upper, 'falling'),
      draft.table.isMath ? '\\@cellmath' : '',
    );
  };
  if (draft.block) heads();
  else addBlock(latex, draft, [1, 1], new Settings(latex, []), [latex.action(heads)]);
}

export function installCellCommands(latex: Latex): void {
  defineInside(latex, 'Block', (draft) => readBlock(latex, draft));
  defineInside(latex, 'RowStyle', (draft) => readRowStyle(latex, draft));
  defineInside(latex, 'NM@diagbox', (draft) => readDiagonal(latex, draft));
  for (const [name, [, , , dots]] of Object.entries(LEADERS)) {
    latex.alias(`NM@${dots}`, dots);
    defineInside(latex, name, (draft) => readLeader(latex, draft, name));
  }
  for (const letter of 'HV') {
    defineInside(latex, `${letter}dotsfor`, (draft) => readDotsFor(latex, draft, letter === 'H'));
    defineInside(latex, `${letter}brace`, (draft) => readBrace(latex, draft, letter === 'H'));
  }
  defineInside(latex, 'rotate', ({ cell, rotated }) => {
    const keys = commandKeys(latex, '\\rotate', latex.read(['optional'])[0], '-90');
    if (cell) rotated.set(cell, keys.has('-90') ? -90 : 90);
    latex.push('\\ignorespaces');
  });
  defineInside(
    latex,
    'NotEmpty',
    ({ cell, emptiness }) => void (cell && emptiness.set(cell, false)),
  );
  defineInside(latex, 'Hspace', ({ cell, emptiness }) => {
    if (cell) emptiness.set(cell, true);
    latex.push([cs('hspace')]);
  });
  defineInside(latex, 'OnlyMainNiceMatrix', ({ row, column, keys }) => {
    const [code] = latex.read(['tokens']);
    if (
      holds(
        [Number(keys.has('first-row')), Number(keys.has('first-col')), Infinity, Infinity],
        row,
        column,
      )
    )
      latex.push(code);
  });
  defineInside(latex, 'FalseRow', ({ table }) => {
    table.node.children.push({
      type: 'tableRow',
      skip: -FALSE_ROW_LOSS * latex.length('baselineskip'),
      children: [],
    });
  });
  defineRule(latex, 'Hline', []);
  for (const look of ['dotted', 'dashed']) {
    defineRule(latex, `h${look}line`, [[look, undefined]]);
    defineRule(latex, `c${look}line`, [[look, undefined]], true);
  }
  standBetweenRows(latex, 'FalseRow CodeAfter rowcolors rowlistcolors');
}
