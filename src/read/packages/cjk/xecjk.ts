import { plainText } from '../../../tree/plain-text.ts';
import type { Root } from '../../../tree/types.ts';
import { guessRegion, WIDE } from '../../../tree/wide-characters.ts';
import { words, type PackageEntry } from '../../latex/binding.ts';
import { isLoaded, loadPackage } from '../../latex/kernel/packages.ts';
import type { Latex } from '../../latex/latex.ts';
import { leaveOutKeys } from '../../latex/left-out.ts';
import { parseSettings } from '../../latex/settings.ts';
import { takeCharacter } from '../../tex/arguments.ts';
import { braced, isDefinable } from '../../tex/tokens.ts';
import { FONT_ARGUMENTS, readTypeface } from '../fontspec/index.ts';
import { declareWideFamily, selectWideFamily, setWideFamily } from './faces.ts';

/** A text with more of its characters wide than this is not English. */
const WIDE_SHARE = 0.2;
const SETTINGS = {
  obeyed:
    'AutoFakeBold AutoFakeSlant AutoFallBack CheckSingle xCJKecglue CJKmath LocalConfig quiet silent Verb xeCJKactive PoZheHaoLigature',
  others: 'look',
} as const;

/** Defines the commands that choose faces, named for `CJK` by xeCJK and for `j` by LuaTeX-ja. */
export function installWideFontCommands(
  latex: Latex,
  setters: Record<'serif' | 'sans' | 'mono', string>,
  infix: string,
): void {
  const blocks = new Set<string>();
  loadPackage(latex, 'fontspec');
  latex.defineCommand(
    'xeCJKDeclareSubCJKBlock',
    ['star', 'string', 'tokens'],
    (_star, name) => void blocks.add(name),
  );
  for (const family of ['serif', 'sans', 'mono'] as const) {
    latex.defineCommand(setters[family], ['optional'], (list = []) => {
      // A face for one block of characters is not needed: a missing character is looked for anyway.
      if (parseSettings(latex, list).some(([key]) => blocks.has(key)))
        return void latex.read(FONT_ARGUMENTS);
      latex.push(
        [latex.action(() => setWideFamily(latex, family, readTypeface(latex).typeface))],
        '[',
        braced(list),
        ']',
      );
    });
  }
  let count = 0;
  const readFamily = (name = `family ${++count}`): string => {
    declareWideFamily(latex, name, readTypeface(latex).typeface);
    return name;
  };
  latex.defineCommand(`set${infix}familyfont`, ['string'], readFamily);
  latex.defineCommand(`${infix}fontspec`, [], () => selectWideFamily(latex, readFamily()));
  for (const verb of words('new renew set provide')) {
    latex.defineCommand(
      `${verb}${infix}fontfamily`,
      ['optionalString', 'tokens'],
      (given, command) => {
        const [name, token] = [readFamily(given), command.find(isDefinable)];
        if (token !== undefined)
          latex.defineCommand(token, [], () => selectWideFamily(latex, name));
      },
    );
  }
  latex.defineLeftOut(
    `default${infix}fontfeatures add${infix}fontfeature add${infix}fontfeatures`,
    ['star', 'optional', 'tokens'],
    'look',
  );
}

function bindXeCjk(latex: Latex): void {
  installWideFontCommands(
    latex,
    { serif: 'setCJKmainfont', sans: 'setCJKsansfont', mono: 'setCJKmonofont' },
    'CJK',
  );
  latex.alias('setCJKromanfont', 'setCJKmainfont');
  latex.defineCommand('@CJKfamily', ['string'], (name) => selectWideFamily(latex, name));
  latex.defineMacros({
    CJKfamily:
      '\\@ifnextchar+{\\@firstoftwo\\@CJKfamily}{\\@ifnextchar-{\\@firstoftwo\\@CJKfamily}\\@CJKfamily}',
    CJKrmdefault: 'rm',
    CJKsfdefault: 'sf',
    CJKttdefault: 'tt',
    CJKfamilydefault: '\\CJKrmdefault',
    CJKglue: '\\hskip0pt plus.08\\baselineskip',
    CJKecglue: '\\ ',
  });
  latex.defineCommand('xeCJKsetup', ['tokens'], (list) =>
    leaveOutKeys(
      latex,
      'xeCJK',
      parseSettings(latex, list).map(([key]) => key),
      SETTINGS,
    ),
  );
  latex.ignore('setCJKfallbackfamilyfont', ['tokens', ...FONT_ARGUMENTS]);
  latex.ignore('setCJKmathfont', FONT_ARGUMENTS);
  latex.ignore('xeCJKCancelSubCJKBlock xeCJKRestoreSubCJKBlock', ['star', 'tokens']);
  latex.ignore(
    'xeCJKVerbAddon xeCJKOffVerbAddon xeCJKShipoutHook makexeCJKactive makexeCJKinactive CJKspace CJKnospace xeCJKResetCharClass xeCJKResetPunctClass',
  );
  latex.defineCommand('xeCJKnobreak', [], '\\nobreak');
  latex.defineLeftOut('punctstyle normalspacedchars CJKsetecglue', ['tokens'], 'look');
  latex.defineLeftOut(
    'xeCJKDeclareCharClass xeCJKDeclarePunctStyle xeCJKEditPunctStyle xeCJKsetwidth',
    ['star', 'tokens', 'tokens'],
    'look',
  );
  latex.defineLeftOut('xeCJKsetkern', ['tokens', 'tokens', 'tokens'], 'look');
}

/** xeCJK names no language, and a browser needs one to choose the forms of the characters. */
function nameLanguage(latex: Latex, root: Root): void {
  if (root.data.language !== 'en' || !isLoaded(latex, 'xeCJK.sty')) return;
  const text = plainText(root);
  const wide = text.match(new RegExp(WIDE, 'gu'))?.length ?? 0;
  if (wide > WIDE_SHARE * text.length) root.data.language = guessRegion(text);
}

export const xeCjk: PackageEntry = {
  files: 'xeCJK.sty',
  state: 'bound',
  binding: bindXeCjk,
  finishText: nameLanguage,
  options: SETTINGS,
  signs: { names: 'setCJKmainfont setCJKsansfont setCJKmonofont xeCJKsetup' },
};

/** Each command, and the plain stroke that stands for its own. */
const STROKES = {
  underline: 'uline',
  underdblline: 'uline',
  underwave: 'uline',
  underdot: 'uline',
  sout: 'sout',
  xout: 'sout',
};

function bindStrokes(latex: Latex): void {
  loadPackage(latex, 'ulem', ['normalem']);
  const define = (name: string, stroke: string, count: number): void =>
    latex.defineCommand(`CJK${name}`, ['star'], () => {
      if (takeCharacter(latex.engine, '-')) latex.read(['star']);
      latex.read(['optional', ...Array<'tokens'>(count).fill('tokens')]);
      if (!/^(?:underline|sout)$/.test(name)) latex.leaveOut(`the form of \\CJK${name}`, 'look');
      latex.push(`\\${stroke}`);
    });
  for (const [name, stroke] of Object.entries(STROKES)) define(name, stroke, 0);
  for (const name of ['underanyline', 'underanysymbol']) define(name, 'uline', 2);
  latex.defineCommand('CJKfilltwosides', ['optional', 'tokens'], '\\minipage[#1]{#2}');
  latex.alias('CJKfilltwosides*', 'CJKfilltwosides');
  latex.defineMacros({
    'endCJKfilltwosides*': '\\endminipage',
    endCJKfilltwosides: '\\endminipage',
  });
}

export const cjkStrokes: PackageEntry = {
  files: 'xeCJKfntef.sty CJKfntef.sty CJKulem.sty',
  state: 'bound',
  binding: bindStrokes,
};
