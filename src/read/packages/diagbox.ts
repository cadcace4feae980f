import type { PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';
import { braced, nesting, type Tokens } from '../tex/tokens.ts';

function bindDiagbox(latex: Latex): void {
  const divided = (stroke: string, parts: Tokens[]): void => {
    latex.leaveOut('the diagonal of a cell', 'look');
    latex.push(...parts.flatMap((part, i) => [i > 0 ? `\\ ${stroke}\\ ` : '', braced(part)]));
  };
  latex.defineCommand('diagbox', ['optional', 'tokens', 'tokens'], (_list, ...parts) =>
    divided(
      '\\textbackslash',
      nesting(latex.engine.peek()) > 0 ? [...parts, latex.read(['tokens'])[0]] : parts,
    ),
  );
  for (const [name, stroke] of Object.entries({ backslashbox: '\\textbackslash', slashbox: '/' })) {
    latex.defineCommand(
      name,
      ['optional', 'optional', 'tokens', 'tokens'],
      (_width, _trim, ...parts) => divided(stroke, parts),
    );
  }
}

export const diagbox: PackageEntry = {
  files: 'diagbox.sty slashbox.sty',
  state: 'bound',
  binding: bindDiagbox,
  leavesOut: 'The heads stand in one line, with a stroke between them.',
};
