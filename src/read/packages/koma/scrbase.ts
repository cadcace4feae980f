// What KOMA-Script offers to the authors of classes and packages.
import { words, type PackageEntry } from '../../latex/binding.ts';
import { onHook } from '../../latex/kernel/hooks.ts';
import { splitOptions } from '../../latex/kernel/options.ts';
import { expansionOf } from '../../latex/kernel/programming.ts';
import type { Latex } from '../../latex/latex.ts';
import { braced, cs, nameOf, type Token, type Tokens } from '../../tex/tokens.ts';
import { installFamilies } from './families.ts';

const UNIT = '(?:true)?(?:pt|pc|in|bp|cm|mm|dd|cc|sp|em|ex)';

/** Tests of what an argument expands to. */
const PATTERNS = {
  number: '^\\d+$',
  intnumber: '^[-+]*\\d+$',
  isinteger: '^[-+]*\\d+$',
  dimen: `^[-+]*(?:\\d+[.,]?\\d*|[.,]\\d+) ?${UNIT}$`,
};

function installTests(latex: Latex): void {
  const define = (name: string, count: number, test: (...values: Tokens[]) => boolean): void => {
    const kinds = Array.from({ length: count }, () => 'tokens' as const);
    for (const start of ['If', 'if']) {
      latex.defineExpandable(start + name, kinds, (...values) => [
        cs(test(...values) ? '@firstoftwo' : '@secondoftwo'),
      ]);
    }
  };
  const isRegister = (name: Token | string | undefined, ...types: string[]): boolean => {
    const meaning = name === undefined ? undefined : latex.engine.meaningOf(name);
    return meaning?.kind === 'register' && types.includes(meaning.type);
  };
  define('str', 2, (one, two) => latex.string(one) === latex.string(two));
  define('strstart', 2, (text, start) => latex.string(text).startsWith(latex.string(start)));
  define('undefinedorrelax', 1, (name) => !latex.isDefined(latex.string(name)));
  define('notundefined', 1, (name) => latex.engine.meaningOf(latex.string(name)) !== undefined);
  define('iscounter', 1, (name) => isRegister(`c@${latex.string(name)}`, 'count'));
  for (const type of ['count', 'dimen', 'skip'])
    define(`is${type}`, 1, ([name]) => isRegister(name, type));
  for (const [name, pattern] of Object.entries(PATTERNS))
    define(name, 1, (text) => new RegExp(pattern).test(latex.string(text)));
  define(
    'isdimension',
    1,
    (text) =>
      isRegister(text.at(-1), 'dimen', 'skip') ||
      new RegExp(PATTERNS.dimen).test(latex.string(text)),
  );
  latex.alias('scr@ifundefinedorrelax', 'Ifundefinedorrelax');
  latex.alias('Ifpdfoutput ifpdfoutput IfLTR scr@ifpdforluatex', '@firstoftwo');
  latex.alias('Ifdvioutput ifdvioutput Ifpsoutput ifpsoutput IfRTL', '@secondoftwo');
}

/** `\providecaptionname{languages}\name{text}` and its like. */
function installCaptionNames(latex: Latex): void {
  for (const verb of words('def provide new renew')) {
    const kinds = ['star', 'string', 'name', 'tokens'] as const;
    latex.defineCommand(`${verb}captionname`, kinds, (_star, languages, name, text) => {
      const definition = [cs('def'), name, ...braced(text)];
      const add = (language: string): void => {
        const captions = `captions${language}`;
        const known = expansionOf(latex, captions);
        const isSpoken = latex.string('\\languagename') === language;
        // With no package for languages, the names of the class are those of English.
        const isNamed = latex.isDefined(captions) ? known.includes(name) : latex.isDefined(name);
        if (verb === 'provide' && isNamed) return;
        if (latex.isDefined(captions)) latex.setMacro(captions, [...known, ...definition], true);
        if (isSpoken) latex.setMacro(nameOf(name), text, true);
      };
      const addAll = (): void => splitOptions(languages).forEach(add);
      if (latex.phase === 'document') addAll();
      else onHook(latex, 'begindocument', addAll);
    });
  }
}

function bindScrbase(latex: Latex): void {
  installFamilies(latex);
  installTests(latex);
  installCaptionNames(latex);
  latex.defineMacros(
    {
      'l@addto@macro#1#2': '\\edef#1{\\unexpanded\\expandafter{#1#2}}',
      'l@preto@macro#1#2': '\\edef#1{\\unexpanded{#2}\\unexpanded\\expandafter{#1}}',
      'IfArgIsEmpty#1':
        '\\if\\relax\\detokenize{#1}\\relax\\expandafter\\@firstoftwo\\else\\expandafter\\@secondoftwo\\fi',
      'IfLTXAtLeastTF#1': '\\IfFormatAtLeastTF{#1}',
      'XdivY#1#2': '\\number\\numexpr(2*(#1)-(#2)+1)/(2*(#2))\\relax',
      'XmodY#1#2': '\\number\\numexpr#1-(#2)*\\XdivY{#1}{#2}\\relax',
      'PackageInfoNoLine#1#2': '\\PackageInfo{#1}{#2}',
      'ClassInfoNoLine#1#2': '\\ClassInfo{#1}{#2}',
      'AddtoDoHook#1#2':
        '\\@ifundefined{scr@do@#1}{\\@namedef{scr@do@#1}{}}{}\\expandafter\\l@addto@macro\\csname scr@do@#1\\endcsname{#2{#1}}',
      'ExecuteDoHook#1': '\\@nameuse{scr@do@#1}',
    },
    { long: true },
  );
  latex.defineMacros({
    KOMAScript: '\\textsf{KOMA-Script}',
    KOMAScriptVersion: '2025/09/09 v3.48 KOMA-Script',
    'scr@pkgextension': 'sty',
    'scr@clsextension': 'cls',
  });
}

export const scrbase: PackageEntry = {
  files: 'scrbase.sty',
  state: 'bound',
  binding: bindScrbase,
  requires: 'keyval scrlfile',
};
