import type { PackageEntry } from '../latex/binding.ts';
import { readVerbatimLines } from '../latex/kernel/verbatim.ts';
import type { Latex } from '../latex/latex.ts';

export function defineComment(latex: Latex, name: string): void {
  latex.defineEnvironment(name, [], () => void readVerbatimLines(latex));
}

function bindComment(latex: Latex): void {
  defineComment(latex, 'comment');
  latex.defineCommand('excludecomment', ['string'], (name) => defineComment(latex, name));
  latex.defineCommand('includecomment', ['string'], (name) =>
    latex.defineEnvironment(name, [], () => {}),
  );
  latex.defineMacros({ 'specialcomment#1#2#3': '\\newenvironment{#1}{#2}{#3}' });
}

export const comment: PackageEntry = {
  files: 'comment.sty',
  state: 'bound',
  binding: bindComment,
};
