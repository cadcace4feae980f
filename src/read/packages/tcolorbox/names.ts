// The names that tcolorbox's documentation library prints: their colours, and their index entries.
import { plainText } from '../../../tree/plain-text.ts';
import { loadPackages } from '../../latex/kernel/packages.ts';
import type { Latex } from '../../latex/latex.ts';
import { trialBlocks } from '../../latex/left-out.ts';
import type { Settings } from '../../latex/settings.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, stringTokens, type Tokens } from '../../tex/tokens.ts';
import { installArgumentMarkup, installMarkup } from '../doc/markup.ts';
import { addIndexMark, isIndexing } from '../makeidx/entries.ts';
import type { BoxKeys } from './keys.ts';

/** For each kind: its word in keys and the index, and what the tree calls it. */
export const KINDS = {
  Command: { word: 'command', described: 'macro' },
  Environment: { word: 'environment', described: 'environment' },
  Key: { word: 'key', described: 'key' },
  PathOperation: { word: 'path', described: 'operation' },
  Value: { word: 'value', described: 'value' },
  Color: { word: 'color', described: 'color' },
  Counter: { word: 'counter', described: 'counter' },
  Length: { word: 'length', described: 'length' },
};

export interface Name {
  kind: keyof typeof KINDS;
  name: string;
  /** How it is written, if that has markup such as `\meta{…}`. */
  markup?: Tokens;
  /** A key's path. */
  path?: string | undefined;
  /** What stands before the path. */
  prefix?: string;
}

/** A word of the library's own, which `doclang/` keys translate. */
export function wording(settings: Settings, key: string, standard = key): Tokens {
  return settings.tokens(`doclang/${key}`) ?? tokenize(standard);
}

export function shownName({ kind, name, path, prefix = '/' }: Name): string {
  if (kind === 'Command' || kind === 'Length') return `\\${name}`;
  return kind === 'Key' && path ? `${prefix}${path}/${name}` : name;
}

export function spelling(latex: Latex, written: Tokens): Pick<Name, 'name' | 'markup'> {
  const name = latex.string(written);
  if (!name.includes('\\')) return { name };
  return { name: plainText(trialBlocks(latex, written)).trim(), markup: written };
}

export function setName(latex: Latex, name: Name, settings: Settings, font = ''): void {
  const color =
    settings.string(`color ${KINDS[name.kind].word}`) ?? settings.string('color definition');
  latex.run(
    `{\\ttfamily${font}\\color{${color ?? 'Definition'}}`,
    stringTokens(shownName(name.markup ? { ...name, name: '' } : name)),
    name.markup ?? [],
    '}',
  );
}

/** A name is listed by itself, and again under the heading of its kind. */
export function indexName(latex: Latex, { kind, name, path }: Name, settings: Settings): void {
  if (!isIndexing(latex) || settings.string('doc into index') === 'false') return;
  const { word } = KINDS[kind];
  const code = (value: string) => ({ type: 'inlineCode', value }) as const;
  const text = (value: string) => ({ type: 'text', value }) as const;
  const sort = settings.string('doc sort index') ?? name;
  const own = code(shownName({ kind, name: settings.string('doc index') ?? name }));
  const isBare = kind === 'Command' || settings.string('index annotate') === 'false';
  const after = isBare ? [] : [text(` ${latex.string(wording(settings, word))}`)];
  addIndexMark(latex, { keys: [{ sort, shown: [own, ...after] }], role: 'plain' });
  if (settings.string(`index gather ${word}s`) === 'false') return;
  const heading = latex.string(
    wording(settings, `${word}s`, `${word.charAt(0).toUpperCase()}${word.slice(1)}s`),
  );
  const folder = kind === 'Key' && path ? [{ sort: path, shown: [code(`/${path}/`)] }] : [];
  addIndexMark(latex, {
    keys: [{ sort: heading, shown: [text(heading)] }, ...folder, { sort, shown: [{ ...own }] }],
    role: 'plain',
  });
}

export function installNames(latex: Latex, keys: BoxKeys): void {
  if (!latex.isDefined('meta')) installMarkup(latex);
  installArgumentMarkup(latex);
  loadPackages(latex, 'listings hyperref makeidx marginnote pifont refcount');
  for (const kind of [
    'Command',
    'Environment',
    'Key',
    'Value',
    'Color',
    'Counter',
    'Length',
  ] as const) {
    const isAuxiliary = kind === 'Command' || kind === 'Environment' || kind === 'Key';
    latex.defineCommand(`doc${isAuxiliary ? 'Aux' : ''}${kind}`, ['star'], (star) => {
      const [path] = kind === 'Key' ? latex.read(['optionalString']) : [];
      const [list, own] = latex.read(['optional', 'tokens']);
      const [name, settings] = [{ kind, ...spelling(latex, own), path }, keys.read(list)];
      setName(latex, name, settings);
      if (!star) indexName(latex, name, settings);
    });
  }
  // What authors call in index entries of their own. The forms with an A also name the kind.
  const printers = {
    Com: 'command',
    Env: 'environment',
    Key: 'key',
    Val: 'value',
    Col: 'color',
    Count: 'counter',
    Len: 'length',
  };
  for (const [short, word] of Object.entries(printers)) {
    const name = /^(Com|Len)$/.test(short) ? '\\cs{#1}' : '\\texttt{#1}';
    latex.defineCommand(`tcbIndexPrint${short}C`, ['tokens'], name);
    latex.defineCommand(`tcbIndexPrint${short}CA`, ['tokens'], `${name} ${word}`);
  }
  for (const [age, word] of Object.entries({ new: 'New', updated: 'Updated' })) {
    latex.defineCommand(`tcbdoc${age}`, ['tokens'], (date) =>
      latex.push(wording(keys.read(), age, word), ': ', braced(date)),
    );
  }
  latex.defineCommand(
    'tcbdocmarginnote',
    ['optional', 'tokens'],
    '\\marginpar{\\normalfont\\tiny#2}',
  );
  latex.defineCommand('refPkg', ['optional', 'tokens'], (page, name) =>
    latex.push(
      '\\href{https://ctan.org/pkg/',
      page ?? name,
      '}{\\refAux',
      braced(name),
      '\\textsuperscript{→\\,CTAN}}',
    ),
  );
  latex.defineMacros(
    {
      'brackets#1': '\\texttt{\\{}#1\\texttt{\\}}',
      sarg: '\\colOpt{\\texttt*}',
      'pbarg#1': '\\texttt<\\meta{#1}\\texttt>',
      'colDef#1': '\\textcolor{Definition}{#1}',
      'colOpt#1': '\\textcolor{Option}{#1}',
      'colFade#1': '\\textcolor{Fade}{#1}',
      'refAux#1': '\\textcolor{Hyperlink}{\\tcb@scantokens{#1}}',
      'refAuxcs#1': '\\textcolor{Hyperlink}{\\cs{#1}}',
      'tcb@scantokens#1': '\\texttt{\\detokenize{#1}}',
      'tcb@cs#1': '\\cs{#1}',
      'kvtcb@doc@format@page#1': '\\textsuperscript{#1}',
      'kvtcb@text@pageshort': 'P.',
      absquote: '\\quote',
      endabsquote: '\\endquote',
    },
    { protected: true },
  );
  latex.run(String.raw`\definecolor{Definition}{HTML}{C80F2D}\definecolor{Option}{HTML}{1E8B39}\colorlet{Fade}{gray}
    \definecolor{Hyperlink}{HTML}{48467C}\definecolor{ExampleFrame}{HTML}{A0B4F0}\definecolor{ExampleBack}{HTML}{F6F8FD}`);
}
