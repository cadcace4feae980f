import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { ending, installStatements, LEAVE, opening, word } from './algorithmic.ts';

const routine = (name: string): string => opening(`${word(name)}\\ \\Call{#1}{#2}`);

function bindAlgpseudocode(latex: Latex, options: readonly string[]): void {
  installStatements(latex, options, (name) => name);
  latex.defineMacros({
    'algorithmiccomment#1': '\\hfill$\\triangleright$ #1',
    algrenewcommand: '\\renewcommand',
  });
  latex.defineCommand('Statex', [], '\\item[]');
  latex.defineCommand('Return', [], `${word('return')}\\ `);
  latex.defineCommand(
    'Call',
    ['tokens', 'tokens'],
    '\\textsc{#1}\\ifx\\relax#2\\relax\\else(#2)\\fi',
  );
  latex.defineCommand('Function', ['tokens', 'tokens'], routine('function'));
  latex.defineCommand('Procedure', ['tokens', 'tokens'], routine('procedure'));
  latex.defineCommand('EndFunction', [], options.includes('noend') ? LEAVE : ending('function'));
  latex.defineCommand('EndProcedure', [], options.includes('noend') ? LEAVE : ending('procedure'));
}

export const algpseudocode: PackageEntry = {
  files: 'algpseudocode.sty algorithmicx.sty',
  state: 'stand-in',
  binding: bindAlgpseudocode,
};
