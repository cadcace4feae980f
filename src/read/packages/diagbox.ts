import type { TableCell } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import type { Code, Latex } from '../latex/latex.ts';
import { leaveOutKeys } from '../latex/left-out.ts';
import { Settings } from '../latex/settings.ts';
import { currentTable } from '../latex/tables/tabular.ts';
import { braced, nesting, type Tokens } from '../tex/tokens.ts';

/** Two lines, in which each head leaves room for the other. */
export function dividedHeads(
  left: Tokens,
  right: Tokens,
  course: TableCell['diagonal'],
  middle: Tokens = [],
): Code[] {
  const shown = (head: Tokens): Code[] => ['\\mbox', braced(head)];
  const room = (head: Tokens): Code[] => [
    '\\settowidth\\@tempdima',
    braced(head),
    '\\hspace*\\@tempdima',
  ];
  const [upper, lower] = course === 'rising' ? [shown, room] : [room, shown];
  return [
    '\\leavevmode',
    ...upper(left),
    '\\hfill\\enspace',
    braced(middle),
    '\\hfill',
    ...lower(right),
    '\\newline',
    ...lower(left),
    '\\enspace\\hfill',
    ...upper(right),
  ];
}

function bindDiagbox(latex: Latex): void {
  const divide = (
    course: TableCell['diagonal'],
    left: Tokens,
    right: Tokens,
    middle?: Tokens,
  ): void => {
    const cell = currentTable(latex).value?.cell;
    if (cell) cell.diagonal = course;
    if (!cell || middle)
      latex.leaveOut(
        cell ? 'the second line of a cell in three parts' : 'a diagonal outside a table',
        'look',
      );
    latex.push(...dividedHeads(left, right, course, middle));
  };
  latex.defineCommand('diagbox', ['optional', 'tokens', 'tokens'], (list, first, second) => {
    const keys = Settings.of(latex, list);
    leaveOutKeys(latex, 'diagbox', keys.values.keys(), { obeyed: 'dir', others: 'look' });
    const course = /NE|SW/.test(keys.string('dir') ?? '') ? 'rising' : 'falling';
    if (nesting(latex.engine.peek()) > 0) divide(course, first, latex.read(['tokens'])[0], second);
    else divide(course, first, second);
  });
  for (const [name, course] of [
    ['backslashbox', 'falling'],
    ['slashbox', 'rising'],
  ] as const)
    latex.defineCommand(
      name,
      ['optional', 'optional', 'tokens', 'tokens'],
      (_width, _trim, left, right) => divide(course, left, right),
    );
}

export const diagbox: PackageEntry = {
  files: 'diagbox.sty slashbox.sty',
  state: 'bound',
  binding: bindDiagbox,
  leavesOut: 'A divided cell is as large as its heads need, and has one diagonal.',
};
