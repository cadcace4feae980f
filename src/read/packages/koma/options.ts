// The options that KOMA-Script's classes and packages share.
import { typeSize, type SizeName } from '../../../tree/layout.ts';
import type { Division } from '../../../tree/types.ts';
import { words, type KeyUse } from '../../latex/binding.ts';
import { redesign } from '../../latex/kernel/class-sections.ts';
import { headingSettings } from '../../latex/kernel/sections.ts';
import type { KeyValue } from '../../latex/key-values.ts';
import type { Latex } from '../../latex/latex.ts';
import { leaveOutKeys } from '../../latex/left-out.ts';
import { defineMemberCommands, eachValue, isSwitchedOn, setFamilyOptions } from './families.ts';

/** The titles of the lists that each key puts in the contents. */
const LISTED = new Map([
  ['bibliography', 'refname bibname'],
  ['index', 'indexname'],
  ['listof', 'listfigurename listtablename'],
]);

const OPTIONS: KeyUse = {
  look: `BCOR headings captions footnotes headsepline footsepline headinclude footinclude
    cleardoublepage open abstract toc chapterentrydots sectionentrydots`,
};

/** What a class or package reads as it is loaded. A later change comes too late. */
const SET_AT_LOADING = `DIV fontsize paper twoside twocolumn automark autooneside manualmark markcase
  headlines footlines headheight footheight headwidth footwidth mpinclude plainheadsepline
  plainfootsepline headtopline footbotline`;

/** For chapters, sections and subsections. */
const HEADING_SIZES = new Map<string, readonly SizeName[]>([
  ['big', ['huge', 'Large', 'large']],
  ['normal', ['LARGE', 'Large', 'large']],
  ['small', ['Large', 'large', 'normalsize']],
]);

function sizeHeadings(latex: Latex, sizes: readonly SizeName[]): void {
  const divisions: Division[] = ['chapter', 'section', 'subsection'];
  divisions.forEach((division, i) => {
    const size = sizes[i] as SizeName;
    latex.defineMacros({ [`scr@fnt@${division}`]: `\\${size}` });
    redesign(latex, division, { size: typeSize(latex.data.layout.baseSize, size) });
  });
}

function partParagraphs(latex: Latex, value: string): void {
  if (isSwitchedOn(value) === false || value === 'never')
    latex.run('\\parskip\\z@\\parindent1em\\relax');
  else if (!/^(?:absolute|relative)$/.test(value))
    latex.run(
      `\\parindent\\z@\\parskip${value.startsWith('half') ? '.5' : ''}\\baselineskip\\relax`,
    );
}

/** Carries out an option, or says that it does not. */
export function setKomaOption(latex: Latex, key: string, value = 'true'): void {
  const { topHeadings, formats } = headingSettings(latex);
  const titles = LISTED.get(
    key === 'toc' ? value.replace(/^bib$/, 'bibliography').replace('idx', 'index') : key,
  );
  const sizes = key === 'headings' ? HEADING_SIZES.get(value) : undefined;
  if (titles && (key === 'toc' || /^totoc|^numbered/.test(value))) {
    for (const title of words(titles))
      topHeadings.set(title, value.endsWith('numbered') ? 'numbered' : 'listed');
  } else if (sizes) sizeHeadings(latex, sizes);
  else if (key === 'parskip') partParagraphs(latex, value);
  else if (key === 'titlepage') latex.setFlag('@titlepage', isSwitchedOn(value) !== false);
  else if (key === 'numbers')
    latex.setMacro('autodot', /^end(?:dot|period)$/.test(value) ? '.' : '');
  else if (key === 'chapterprefix' && isSwitchedOn(value)) {
    formats.delete('chapter');
    redesign(latex, 'chapter', { numberPlace: 'above' });
  } else if (key === 'appendixprefix' && isSwitchedOn(value))
    latex.leaveOut('the option "appendixprefix" of KOMA-Script', 'words');
  else leaveOutKeys(latex, 'KOMA-Script', [key], OPTIONS);
}

export function installOptions(latex: Latex): void {
  // KOMA-Script has more keys than are listed here, so none is called unknown.
  const shared = ({ keyTokens, value }: KeyValue): boolean => {
    const key = latex.string(keyTokens);
    leaveOutKeys(latex, 'KOMA-Script', [key], { look: SET_AT_LOADING });
    setKomaOption(latex, key, value && latex.string(value));
    return true;
  };
  latex.defineCommand('KOMAoptions', ['tokens'], (list) =>
    setFamilyOptions(latex, 'KOMA', list, undefined, shared),
  );
  latex.defineCommand('KOMAoption', ['tokens', 'tokens'], (key, values) =>
    setFamilyOptions(latex, 'KOMA', eachValue(key, values), undefined, shared),
  );
  defineMemberCommands(
    latex,
    { key: 'KOMA@key', process: 'KOMAProcessOptions', execute: 'KOMAExecuteOptions' },
    'KOMA',
  );
  latex.defineCommand(
    'KOMA@ifkey',
    ['optional', 'tokens', 'tokens'],
    String.raw`\@ifundefined{if#3}{\expandafter\newif\csname if#3\endcsname}{}\KOMA@key{#2}[true]{\KOMA@set@ifkey{#2}{#3}{##1}}`,
  );
  latex.defineMacros({
    AfterKOMAoptions: '\\AtEndOfFamilyOptions*',
    'KOMA@set@ifkey': '\\FamilySetBool{KOMA}',
    'KOMA@set@ncmdkey': '\\FamilySetNumerical{KOMA}',
    'KOMA@unknown@keyval': '\\FamilyUnknownKeyValue{KOMA}',
  });
  for (const kind of ['Standard', 'Deprecated']) {
    latex.defineCommand(
      `KOMA@Declare${kind}Option`,
      ['optional', 'tokens', 'tokens'],
      '\\DeclareOption{#2}{\\KOMAExecuteOptions{#3}}',
    );
  }
  // These only record an option's value, for \KOMAoptionOf.
  const recording = 'add xadd remove replacevalue xreplacevalue replacebool';
  latex.ignore(recording.replace(/\w+/g, 'KOMA@kav@$&'), ['tokens', 'tokens', 'tokens']);
  latex.ignore('KOMA@kav@removekey', ['tokens', 'tokens']);
  latex.defineLeftOut('KOMAoptionsOf', ['optional', 'tokens'], 'words');
  latex.defineLeftOut('KOMAoptionOf', ['optional', 'tokens', 'tokens'], 'words');
}
