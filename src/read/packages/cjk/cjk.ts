// The CJK package for pdfLaTeX, whose environment names a font and so a language.
import { WIDE } from '../../../tree/wide-characters.ts';
import type { PackageEntry } from '../../latex/binding.ts';
import type { Latex } from '../../latex/latex.ts';
import { selectWideFamily } from './faces.ts';

const LANGUAGES: [RegExp, string][] = [
  [/^(?:bsmi|bkai)/, 'zh-Hant'],
  [/^(?:min|goth|maru|ipx|ipa)/, 'ja'],
  [/^(?:mj|gt|nanum|un)/, 'ko'],
  [/./, 'zh-Hans'],
];

function selectFamily(latex: Latex, family: string): void {
  const language = LANGUAGES.find(([pattern]) => pattern.test(family))?.[1];
  if (!language) return;
  latex.setStyle({ language });
  if (/hei|goth|maru|gt$|ipx?a?g/.test(family)) selectWideFamily(latex, 'gothic');
  else latex.setStyle({ face: '' });
}

function bindCjk(latex: Latex): void {
  for (const name of ['CJK', 'CJK*']) {
    latex.defineEnvironment(
      name,
      ['optional', 'string', 'string'],
      (_fontEncoding, encoding, family) => {
        if (!/^(?:UTF8)?$/.test(encoding) && !WIDE.test(latex.document.text))
          latex.leaveOut(`the encoding ${encoding} (name it with --encoding)`, 'words');
        selectFamily(latex, family);
      },
    );
  }
  latex.defineCommand('CJKfamily', ['string'], (family) => selectFamily(latex, family));
  latex.ignore('CJKenc', ['tokens']);
  latex.ignore('CJKspace CJKnospace CJKtilde standardtilde CJKverbatim');
  latex.defineLeftOut('CJKcaption', ['tokens'], 'words');
  latex.defineMacros({
    nbs: '\\nobreakspace',
    CJKindent: '\\parindent2em\\relax',
    CJKglue: '\\hskip0pt plus.08\\baselineskip',
  });
  latex.defineCommand('Unicode', ['number', 'number'], (high, low) =>
    latex.tree.text(String.fromCharCode(256 * high + low)),
  );
}

export const cjk: PackageEntry = {
  files: 'CJKutf8.sty CJK.sty',
  state: 'bound',
  binding: bindCjk,
  parts: 'CJKspace.sty CJKpunct.sty',
};
