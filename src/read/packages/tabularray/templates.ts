// tabularray's templates and themes. Those that give the words of a long table's heads and feet are obeyed.
import { words } from '../../latex/binding.ts';
import { splitOptions } from '../../latex/kernel/options.ts';
import type { Latex } from '../../latex/latex.ts';
import { tokenize } from '../../tex/source.ts';
import { cs, type Tokens } from '../../tex/tokens.ts';

const USUAL = {
  'caption-tag': '\\fnum@table',
  'caption-sep': ': ',
  'conthead-text': '\\tblrcontheadname',
  'contfoot-text': '\\tblrcontfootname',
};
/** Templates that may be emptied, to leave out a part. */
const PARTS = 'caption firsthead capcont middlehead lasthead contfoot firstfoot middlefoot';

const macroOf = (element: string, name = 'default'): string => `tblr@template ${element} ${name}`;

export const template = (element: keyof typeof USUAL): Tokens => [cs(macroOf(element))];

/** Whether the document has emptied any of these templates. */
export function isEmptied(latex: Latex, elements: string): boolean {
  return words(elements).some(
    (element) => latex.isDefined(macroOf(element)) && latex.string([cs(macroOf(element))]) === '',
  );
}

export function useTheme(latex: Latex, name: string | undefined): void {
  if (name && latex.isDefined(`tblr@theme ${name}`)) latex.run([cs(`tblr@theme ${name}`)]);
}

export function installTemplates(latex: Latex): void {
  latex.defineMacros({
    tblrcontheadname: '(Continued)',
    tblrcontfootname: 'Continued on next page',
  });
  for (const [element, code] of Object.entries(USUAL))
    latex.setMacro(macroOf(element), tokenize(code));
  const choose = (element: string, name: string): void => {
    const code = name === 'empty' ? [] : [cs(macroOf(element, name))];
    const isEmpty =
      name === 'empty' || (latex.isDefined(macroOf(element, name)) && latex.string(code) === '');
    if (!(element in USUAL) && !(isEmpty && words(PARTS).includes(element)))
      latex.leaveOut(
        `the template "${element}" of tabularray`,
        latex.isDefined(macroOf(element, name)) ? 'words' : 'look',
      );
    else if (name === 'empty' || (name !== 'default' && latex.isDefined(macroOf(element, name))))
      latex.setMacro(macroOf(element), code);
  };
  latex.defineCommand('DefTblrTemplate', ['string', 'string', 'tokens'], (elements, name, code) => {
    for (const element of splitOptions(elements)) {
      latex.setMacro(macroOf(element, name), code);
      if (name === 'default') choose(element, name);
    }
  });
  latex.alias('DeclareTblrTemplate', 'DefTblrTemplate');
  latex.defineCommand('SetTblrTemplate', ['string', 'string'], (elements, name) => {
    for (const element of splitOptions(elements)) choose(element, name);
  });
  latex.defineCommand('NewTblrTheme', ['string', 'tokens'], (name, code) =>
    latex.setMacro(`tblr@theme ${name}`, code),
  );
  latex.defineLeftOut('SetTblrStyle', ['tokens', 'tokens'], 'look');
}
