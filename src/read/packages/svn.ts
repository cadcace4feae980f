// Prints the keywords of a version control system, such as `$Date: 2001-03-09 $`.
import type { Binding, PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { tokenize } from '../tex/source.ts';

const DATE = /(\d{4})[-/](\d\d)[-/](\d\d)(?: (\d\d:\d\d:\d\d))?/;

/** Defines a macro that prints the date in a text as `\today` would, and gives the time. */
function setDate(latex: Latex, name: string, text: string): string {
  const [, year, month, day, time = ''] = DATE.exec(text) ?? [];
  const settings = year ? `\\year${year} \\month${month} \\day${day} ` : '';
  latex.setMacro(name, tokenize(`{${settings}\\today}`), true);
  return time;
}

/** svn and rcs: `\SVN $Name: value $` defines `\SVNName`. */
export function keywords(prefix: 'SVN' | 'RCS'): Binding {
  return (latex) => {
    latex.defineCommand(`@${prefix}keyword`, ['string'], (keyword) => {
      const [name = '', ...rest] = keyword.split(':');
      const value = rest.join(':').trim();
      if (!name.trim().endsWith('Date')) return latex.setMacro(prefix + name.trim(), value, true);
      latex.setMacro(`${prefix}RawDate`, value, true);
      latex.setMacro(`${prefix}Time`, setDate(latex, `${prefix}Date`, value), true);
    });
    latex.defineMacros({
      [`${prefix}#1$#2$`]: `\\@${prefix}keyword{#2}`,
      [`${prefix}date#1$#2$`]: `\\@${prefix}keyword{#2}\\date{\\${prefix}Date}`,
      [`${prefix}ID#1$#2$`]: `\\@${prefix}keyword{#2}`,
      [`${prefix}def#1$#2$`]: `\\@${prefix}keyword{#2}`,
    });
  };
}

export const svn: PackageEntry = {
  files: 'svn.sty',
  state: 'stand-in',
  binding: keywords('SVN'),
};
