import type { PackageEntry } from '../latex/binding.ts';
import { endTokens, readEnvironmentBody } from '../latex/kernel/open-environments.ts';
import { loadPackages } from '../latex/kernel/packages.ts';
import { expansionOf } from '../latex/kernel/programming.ts';
import { placeDisplays } from '../latex/math/displays.ts';
import type { Latex } from '../latex/latex.ts';
import { tokenize } from '../tex/source.ts';
import { braced, cs, sourceText, SPACE, stringTokens } from '../tex/tokens.ts';
import { basedOn } from './standard-classes.ts';

/** What is printed after the text, with its heading. */
const ADDRESSES = {
  address: '\\medskip\\textsc{#2}',
  curraddr: '\\textit{Current address}: #2',
  email: '\\textit{Email address}: \\texttt{#2}',
  urladdr: '\\textit{URL}: \\texttt{#2}',
};

function installAms(latex: Latex, options: readonly string[]): void {
  placeDisplays(latex, ['leqno', ...options]);
  loadPackages(latex, 'amsmath amsthm amsfonts');
  latex.defineMacros({
    '@date': '',
    '@addresses': '',
    '@subjectnote': '',
    '@keywordsnote': '',
    '@thanksnotes': '',
    '@dedication': '',
    '@waitingabstract': '',
    bysame: '\\textemdash\\textemdash',
    keywordsname: 'Key words and phrases',
    datename: '\\textit{Date}:',
    '@seccntformat#1': '\\csname the#1\\endcsname.\\enspace',
  });
  for (const [name, form] of Object.entries(ADDRESSES)) {
    latex.defineCommand(name, ['optional', 'tokens'], `\\g@addto@macro\\@addresses{\\par${form}}`);
  }
  latex.defineCommand(
    'subjclass',
    ['optional', 'tokens'],
    (edition = stringTokens('1991'), classes) =>
      latex.setMacro(
        '@subjectnote',
        [...edition, ...tokenize(' \\textit{Mathematics Subject Classification.} '), ...classes],
        true,
      ),
  );
  latex.defineCommand(
    'keywords',
    ['tokens'],
    '\\gdef\\@keywordsnote{\\textit{\\keywordsname.} #1}',
  );
  latex.defineCommand('thanks', ['tokens'], '\\g@addto@macro\\@thanksnotes{\\@titlenote{#1}}');
  latex.defineCommand('dedicatory', ['tokens'], '\\g@addto@macro\\@dedication{\\textit{#1}\\par}');
  latex.defineCommand(
    'translator',
    ['tokens'],
    '\\g@addto@macro\\@dedication{Translated by #1\\par}',
  );
  latex.defineCommand('specialsection', [], '\\section');
  latex.defineCommand('@titlenote', ['tokens'], (text) => {
    const ending = /[.!?]$/.test(sourceText(text).trim()) ? '' : '.';
    if (text.length > 0) latex.run('{\\def\\thefootnote{}\\footnotetext{', text, `${ending}}}`);
  });
  latex.alias('@plainmaketitle', 'maketitle');
  latex.alias('@plainabstract', 'abstract');
  latex.alias('end@plainabstract', 'endabstract');
  // The abstract is written before the title, and printed after it.
  latex.defineEnvironment('abstract', [], () => {
    const text = [
      ...tokenize('\\begin{@plainabstract}'),
      ...readEnvironmentBody(latex),
      ...endTokens('@plainabstract'),
    ];
    if (latex.isDefined('@waitingabstract')) latex.setMacro('@waitingabstract', text, true);
    else latex.push(text);
  });
  latex.defineCommand('maketitle', [], () => {
    const date = expansionOf(latex, '@date');
    const notes = [
      date.length > 0 ? [cs('datename'), SPACE, ...date] : [],
      expansionOf(latex, '@subjectnote'),
      expansionOf(latex, '@keywordsnote'),
    ];
    // The date is a note, and the notes hang on the title, where they leave no mark.
    const calls = notes.flatMap((text) => [cs('@titlenote'), ...braced(text)]);
    latex.setMacro('@author', [...expansionOf(latex, '@author'), ...calls, cs('@thanksnotes')]);
    latex.setMacro('@date', []);
    latex.push(
      '\\@plainmaketitle{\\centering\\small\\@dedication}',
      expansionOf(latex, '@waitingabstract'),
    );
    latex.engine.define('@waitingabstract', undefined, true);
  });
  latex.run('\\AtEndDocument{\\@nameuse{@waitingabstract}{\\footnotesize\\@addresses\\par}}');
}

export const amsart: PackageEntry = {
  files: 'amsart.cls amsproc.cls',
  state: 'bound',
  binding: basedOn('article', installAms),
  leavesOut: 'The page, the title and the headings have the look of a standard class.',
};

export const amsbook: PackageEntry = {
  files: 'amsbook.cls',
  state: 'bound',
  binding: basedOn('book', installAms),
  leavesOut: 'The page, the title and the headings have the look of a standard class.',
};
