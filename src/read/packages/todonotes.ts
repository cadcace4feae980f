import { addContentsLine } from '../latex/kernel/contents.ts';
import { addTopHeading } from '../latex/kernel/sections.ts';
import type { Latex } from '../latex/latex.ts';
import { stringTokens } from '../tex/tokens.ts';
import { declare } from './declared/declare.ts';
import { Settings } from './settings.ts';

export function todonotes(latex: Latex, options: readonly string[]): void {
  const isOff = options.includes('disable');
  declare(latex, {
    loads: 'tikz framed ifthen xkeyval',
    commands: {
      'setuptodonotes:m': '',
      'todostyle:mm': '',
      todototoc: '',
      'missingfigure:om': isOff
        ? ''
        : '\\begin{framed}\\centering Missing figure\\par#2\\end{framed}',
    },
  });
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
