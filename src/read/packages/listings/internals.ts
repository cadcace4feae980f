// What other packages build on: keys of their own, hooks, and a few helpers.
import { words } from '../../latex/binding.ts';
import { defineKey } from '../../latex/key-families.ts';
import type { Latex } from '../../latex/latex.ts';
import { braced, cs, nameOf, sourceText, splitTokens } from '../../tex/tokens.ts';

/** Hooks that are run, or whose code only resets what no listing here has changed. */
const HOOKS = words(`PreSet PreInit Init InitVars ExitVars DeInit DisplayStyle TextStyle
  SetStyle SetLanguage EmptyStyle InitVarsBOL InitVarsEOL AfterBeginComment`);

const HELPERS = {
  'lst@true': '\\let\\lst@if\\iftrue',
  'lst@false': '\\let\\lst@if\\iffalse',
  'lst@AddTo': '\\g@addto@macro',
  'lst@lAddTo#1#2': '\\expandafter\\def\\expandafter#1\\expandafter{#1#2}',
  'lst@Extend#1#2': '\\expandafter\\lst@AddTo\\expandafter#1\\expandafter{#2}',
  'lst@lExtend#1#2': '\\expandafter\\lst@lAddTo\\expandafter#1\\expandafter{#2}',
  'lst@UserCommand': '\\gdef',
  'lst@NormedDef#1#2': '\\edef#1{\\zap@space#2 \\@empty}',
  'lst@definelanguage': '\\lstdefinelanguage',
  'lst@definestyle': '\\lstdefinestyle',
  'lst@AddToHookExe#1#2': '\\lst@AddToHook{#1}{#2}#2',
  'lst@AddToHookAtTop': '\\lst@AddToHook',
  'lstindexmacro#1': '\\index{#1@\\texttt{#1}}',
};
/** The values of keys, which are empty until they are set. */
const VALUES = `basicstyle numberstyle commentstyle stringstyle caption @caption title label name
  intname language float`;

export function runHooks(latex: Latex, names: string): void {
  for (const name of words(names))
    if (latex.isDefined(`lsthk@${name}`)) latex.run([cs(`lsthk@${name}`)]);
}

export function installInternals(latex: Latex): void {
  latex.defineMacros(HELPERS);
  for (const name of words(VALUES)) latex.setMacro(`lst@${name}`, []);
  latex.defineMacros({
    'lst@xleftmargin': '\\z@',
    'lst@xrightmargin': '\\z@',
    'lst@numbersep': '10pt',
    'lst@captionpos': 't',
  });
  latex.alias('lst@ifdisplaystyle', 'iffalse');
  latex.ignore('lstloadlanguages lstloadaspects lst@RequireAspects', ['tokens']);
  latex.defineCommand(
    'lst@Key',
    ['string', 'tokens', 'optional', 'tokens'],
    (key, initial, byDefault, code) => {
      defineKey(latex, 'KV@lst@', key, code, byDefault);
      if (initial[0] !== cs('relax')) latex.push([cs(`KV@lst@${key}`)], braced(initial));
    },
  );
  latex.defineCommand('lst@AddToHook', ['string', 'tokens'], (name, code) => {
    if (!latex.isDefined(`lsthk@${name}`)) latex.setMacro(`lsthk@${name}`, [], true);
    latex.run([cs('g@addto@macro'), cs(`lsthk@${name}`)], braced(code));
    if (!HOOKS.includes(name)) latex.leaveOut(`code for the hook ${name} of listings`, 'look');
  });
  // Each case is `value & code \\`, or `value: code \\` in later releases.
  latex.defineCommand(
    'lstKV@SwitchCases',
    ['string', 'tokens', 'tokens'],
    (value, cases, otherwise) => {
      const chosen = splitTokens(cases, cs('\\')).flatMap((item) => {
        const at = item.findIndex((token) => '&:'.includes(nameOf(token)));
        return at >= 0 && sourceText(item.slice(0, at)).trim() === value
          ? [item.slice(at + 1)]
          : [];
      });
      latex.push(chosen[0] ?? otherwise);
    },
  );
  latex.defineCommand('lstKV@SetIf', ['string', 'name'], (value, name) =>
    latex.engine.define(name, latex.engine.meaningOf(/^t/i.test(value) ? 'iftrue' : 'iffalse')),
  );
  latex.defineCommand(
    'lst@IfSubstring',
    ['string', 'string', 'tokens', 'tokens'],
    (part, whole, yes, no) => latex.push(whole.includes(part) ? yes : no),
  );
}
