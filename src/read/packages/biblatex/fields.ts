// The fields of an entry, as a document's own formats and hooks see them.
import type { Entry } from '../../bibtex/database.ts';
import { fieldOf } from '../../bibtex/entry-text.ts';
import { perDocument, words } from '../../latex/binding.ts';
import { commandMacro } from '../../latex/kernel/definitions.ts';
import { splitOptions } from '../../latex/kernel/options.ts';
import { defineTests } from '../../latex/kernel/package-tests.ts';
import { keyValues } from '../../latex/key-values.ts';
import type { Latex } from '../../latex/latex.ts';
import { trialBlocks } from '../../latex/left-out.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, cs } from '../../tex/tokens.ts';

const state = perDocument(() => ({
  entries: new Map<string, Entry>(),
  current: undefined as Entry | undefined,
}));

const STRINGS = {
  references: '\\refname',
  bibliography: '\\bibname',
  urlseen: 'visited on',
  urlfrom: 'available from',
  in: 'in',
  and: 'and',
  andothers: 'et~al.',
  page: 'p.',
  pages: 'pp.',
  volume: 'vol.',
  number: 'no.',
  edition: 'ed.',
  version: 'version',
};

const PUNCTUATION = {
  addperiod: '.',
  adddot: '.',
  addcomma: ',',
  addcolon: ':',
  addsemicolon: ';',
  addslash: '/',
  addspace: '\\space',
  addnbspace: '~',
  addthinspace: '\\,',
  addabbrvspace: '\\space',
  adddotspace: '.\\space',
  isdot: '',
  nopunct: '',
  'mkbibemph#1': '\\emph{#1}',
  'mkbibitalic#1': '\\textit{#1}',
  'mkbibbold#1': '\\textbf{#1}',
  'mkbibquote#1': "``#1''",
  'mkbibparens#1': '(#1)',
  'mkbibbrackets#1': '[#1]',
  'mkbibacro#1': '\\textsc{#1}',
  'mkbibsuperscript#1': '\\textsuperscript{#1}',
  'autocap#1': '#1',
  bibrangedash: '--',
  bibleftbracket: '[',
  bibrightbracket: ']',
  bibleftparen: '(',
  bibrightparen: ')',
  ifhyperref: '\\@ifpackageloaded{hyperref}',
  ifbibliography: '\\@firstoftwo',
  ifcitation: '\\@secondoftwo',
  'bibstring#1': '\\csname blx@string@#1\\endcsname',
  'blx@everyitem': '',
  'blx@beginning': '',
};

const formatName = (type: string, field: string): string => `blx@format@${type}@${field}`;

/** TeX that prints a value in the format that the document has declared, if it has. */
export function formatted(
  latex: Latex,
  entry: Entry,
  field: string,
  value: string,
): string | undefined {
  const type = [entry.type, ''].find((each) => latex.isDefined(formatName(each, field)));
  if (type === undefined) return undefined;
  state(latex).entries.set(entry.key, entry);
  return `\\blx@format{${entry.key}}{${type}}{${field}}{${value}}`;
}

/** An entry without the fields that `\AtEveryBibitem` clears. */
export function asPrinted(latex: Latex, entry: Entry): Entry {
  const copy = { ...entry, fields: new Map(entry.fields) };
  state(latex).current = copy;
  trialBlocks(latex, '\\blx@everyitem');
  return copy;
}

export function installFields(latex: Latex): void {
  const own = state(latex);
  const valueOf = (name: string): string => (own.current ? fieldOf(own.current, name) : '');
  latex.defineMacros(PUNCTUATION);
  for (const [name, text] of Object.entries(STRINGS))
    latex.defineMacros({ [`blx@string@${name}`]: text });
  for (const kind of ['Field', 'List']) {
    const kinds = ['star', 'optionalString', 'string', 'tokens'] as const;
    latex.defineCommand(`Declare${kind}Format`, kinds, (_star, types, field, code) => {
      if (/^(?:label|prefix|shorthand)|width$/.test(field))
        latex.leaveOut(`the format of "${field}"`, 'look');
      for (const type of types ? splitOptions(types) : [''])
        latex.engine.define(formatName(type, field), commandMacro(code, 1));
    });
  }
  latex.defineCommand(
    'blx@format',
    ['string', 'string', 'string', 'tokens'],
    (key, type, field, value) => {
      own.current = own.entries.get(key);
      latex.push(braced([cs(formatName(type, field)), ...braced(value)]));
    },
  );
  for (const kind of words('field list name')) {
    latex.defineCommand(`clear${kind}`, ['string'], (name) => {
      own.current?.fields.delete(name === 'urlyear' ? 'urldate' : name);
      if (name === 'location') own.current?.fields.delete('address');
    });
    defineTests(latex, `if${kind}undef`, 1, (name) => valueOf(name) === '');
    latex.alias(`if${kind}undef`, `if${kind}undefTF`);
  }
  defineTests(latex, 'ifentrytype', 1, (type) => own.current?.type === type);
  latex.alias('ifentrytype', 'ifentrytypeTF');
  latex.defineExpandable('thefield', ['string'], (name) => tokenize(valueOf(name)));
  latex.alias('printfield strfield', 'thefield');
  latex.defineCommand('AtEveryBibitem', ['tokens'], '\\g@addto@macro\\blx@everyitem{#1}');
  latex.defineCommand('AtBeginBibliography', ['tokens'], '\\g@addto@macro\\blx@beginning{#1}');
  latex.defineCommand('DefineBibliographyStrings', ['string', 'tokens'], (language, list) => {
    if (!/english|american|british/i.test(language)) return;
    for (const { key, value = [] } of keyValues(list)) {
      latex.setMacro(`blx@string@${key.trim()}`, value);
      if (key.trim() in STRINGS && !/^(?:references|bibliography|urlseen)/.test(key.trim()))
        latex.leaveOut(`a new wording of "${key.trim()}" in a bibliography`, 'words');
    }
  });
}
