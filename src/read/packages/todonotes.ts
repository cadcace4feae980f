import type { PackageEntry } from '../latex/binding.ts';
import { addContentsLine } from '../latex/kernel/contents.ts';
import { loadPackages } from '../latex/kernel/packages.ts';
import { addTopHeading } from '../latex/kernel/sections.ts';
import type { Latex } from '../latex/latex.ts';
import { Settings } from '../latex/settings.ts';
import { stringTokens } from '../tex/tokens.ts';

function bindTodonotes(latex: Latex, options: readonly string[]): void {
  const isOff = options.includes('disable');
  loadPackages(latex, 'tikz framed ifthen xkeyval');
  latex.ignore('setuptodonotes', ['tokens']);
  latex.ignore('todostyle', ['tokens', 'tokens']);
  latex.ignore('todototoc');
  latex.defineCommand(
    'missingfigure',
    ['optional', 'tokens'],
    isOff ? '' : '\\begin{framed}\\centering Missing figure\\par#2\\end{framed}',
  );
  latex.defineCommand('todo', ['optional', 'tokens'], (list, text) => {
    const settings = Settings.of(latex, list);
    if (isOff || settings.has('disable')) return;
    const author = settings.tokens('author');
    const note = author ? [...author, ...stringTokens(': '), ...text] : text;
    if (!settings.has('nolist'))
      addContentsLine(latex, 'tdo', 'todo', settings.tokens('caption') ?? text);
    if (settings.has('inline')) latex.push('\\begin{framed}', note, '\\end{framed}');
    else latex.push('\\marginpar{\\raggedright\\footnotesize', note, '}');
  });
  latex.defineCommand('listoftodos', ['optional'], (title = stringTokens('Todo list')) => {
    if (isOff) return;
    latex.setMacro('@todolistname', title);
    addTopHeading(latex, '@todolistname');
    latex.run('\\@starttoc{tdo}');
  });
}

export const todonotes: PackageEntry = {
  files: 'todonotes.sty',
  state: 'bound',
  binding: bindTodonotes,
};
