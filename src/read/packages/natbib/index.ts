import { styleNamed } from '../../bibtex/styles.ts';
import type { PackageEntry } from '../../latex/binding.ts';
import { addBibliographyItem, bibliography } from '../../latex/kernel/bibliography.ts';
import { splitOptions } from '../../latex/kernel/options.ts';
import type { Latex } from '../../latex/latex.ts';
import { leaveOutKeys } from '../../latex/left-out.ts';
import { other, splitTokens, type Tokens } from '../../tex/tokens.ts';
import { defineCitations, defineShared, type Punctuation } from './citations.ts';

const MARKS: Record<string, Partial<Punctuation>> = {
  round: { brackets: '()' },
  square: { brackets: '[]' },
  curly: { brackets: '{}' },
  angle: { brackets: '<>' },
  comma: { between: ',' },
  semicolon: { between: ';' },
  colon: { between: ';' },
  super: { isRaised: true },
};

/** A label such as `Lee(1999)Lee, Chen and Young` names the work. */
function readItem(latex: Latex, label: Tokens | undefined, key: string): void {
  const [authors = [], rest] = splitTokens(label ?? [], other('('));
  const [year = []] = splitTokens(rest ?? [], other(')'));
  if (rest) bibliography(latex).works.set(key, { authors, year, title: [], text: [] });
  addBibliographyItem(latex, rest ? undefined : label, key);
}

function bindNatbib(latex: Latex, options: readonly string[]): void {
  const state = bibliography(latex);
  const punctuation: Punctuation = { beforeYear: ', ' };
  const choose = (given: readonly string[]): void => {
    if (given.includes('numbers') || given.includes('super')) state.isUnlabelled = false;
    if (given.includes('authoryear')) state.isUnlabelled = true;
    for (const option of given)
      Object.assign(punctuation, Object.hasOwn(MARKS, option) && MARKS[option]);
    const sorts = given.some((option) => option.startsWith('sort'));
    const compresses = given.some((option) => option.endsWith('compress'));
    if (sorts || compresses) punctuation.order = { sorts, compresses };
    leaveOutKeys(latex, 'natbib', given, {
      words: 'longnamesfirst open close citesep aysep yysep notesep',
      look: 'sectionbib',
    });
  };
  state.isUnlabelled = true;
  choose(options);
  defineShared(latex, punctuation);
  defineCitations(latex, punctuation, 'cite', () =>
    state.isUnlabelled && state.works.size > 0 ? 'textual' : 'parenthetical',
  );
  latex.defineCommand('setcitestyle', ['string'], (list) => choose(splitOptions(list)));
  latex.defineCommand(
    'bibpunct',
    ['optional', 'string', 'string', 'string', 'string', 'string', 'tokens'],
    (_note, open, close, between, mode, beforeYear) => {
      Object.assign(punctuation, {
        brackets: open + close,
        between,
        beforeYear: `${beforeYear} `,
        isRaised: mode === 's',
      });
      state.isUnlabelled = mode !== 'n' && mode !== 's';
    },
  );
  latex.defineCommand('bibitem', ['optional', 'string'], (label, key) =>
    readItem(latex, label, key),
  );
  latex.defineCommand('bibliographystyle', ['string'], (name) => {
    state.style = styleNamed(name);
    if (state.style.labels !== 'authorYear') state.isUnlabelled = false;
    else if (name.endsWith('nat')) punctuation.brackets ??= '[]';
  });
  latex.defineMacros({ 'natexlab#1': '#1' });
  latex.defineCommand('defcitealias', ['tokens', 'tokens'], '\\@namedef{al@#1}{#2}');
  latex.defineCommand('citetalias', ['tokens'], '\\nocite{#1}\\@nameuse{al@#1}');
  latex.defineCommand('citepalias', ['tokens'], '\\citetext{\\citetalias{#1}}');
}

export const natbib: PackageEntry = {
  files: 'natbib.sty',
  state: 'bound',
  binding: bindNatbib,
  leavesOut: 'Citations always shorten a long list of authors.',
};
