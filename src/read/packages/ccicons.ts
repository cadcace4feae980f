import { words, type PackageEntry } from '../latex/binding.ts';
import { defineSymbols } from '../latex/kernel/characters.ts';
import type { Latex } from '../latex/latex.ts';

const SIGNS = new Map(Object.entries({ cc: '🅭', by: '🅯', sa: '🄎', nd: '⊜', nc: '🄏' }));

function bindCcicons(latex: Latex): void {
  defineSymbols(
    latex,
    `ccLogo 🅭 ccAttribution 🅯 ccShareAlike 🄎 ccNoDerivatives ⊜ ccNonCommercial 🄏 ccNonCommercialEU 🄏
     ccNonCommercialJP 🄏 ccZero 🄍 ccPublicDomain 🅮 ccPublicDomainAlt 🅮 ccCopy © cczero 🅭🄍 ccpd 🅮`,
  );
  for (const licence of words('ccby ccbysa ccbynd ccbync ccbyncsa ccbyncnd')) {
    const signs = licence.replace(/../g, (part) => SIGNS.get(part)!);
    const variants = licence.includes('nc') ? ['', 'eu', 'jp'] : [''];
    for (const variant of variants)
      defineSymbols(
        latex,
        `${licence.replace(/(?<=bync)/, variant)} ${signs} ${licence}${variant} ${signs}`,
      );
  }
  latex.defineLeftOut('ccSampling ccShare ccRemix', [], 'look');
}

export const ccicons: PackageEntry = {
  files: 'ccicons.sty',
  state: 'bound',
  binding: bindCcicons,
};
