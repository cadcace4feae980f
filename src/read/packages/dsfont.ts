// Blackboard bold with digits and small letters, which the AMS alphabet lacks.
import { words, type PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { addMath } from '../latex/math/formula.ts';
import { sourceText } from '../tex/tokens.ts';

const [DOUBLE_STRUCK_ZERO, DOUBLE_STRUCK_SMALL_A] = [0x1d7d8, 0x1d552];

function doubleStruck(character: string): string {
  const code = /\d/.test(character)
    ? DOUBLE_STRUCK_ZERO + Number(character)
    : DOUBLE_STRUCK_SMALL_A + character.charCodeAt(0) - 'a'.charCodeAt(0);
  return /[A-Z]/.test(character)
    ? `\\mathbb{${character}}`
    : `\\mathord{\\char"${code.toString(16)}}`;
}

function bindDsfont(latex: Latex): void {
  loadPackage(latex, 'amsfonts');
  for (const name of words('mathds mathbbm mathbbmss mathbbmtt')) {
    latex.defineCommand(name, ['tokens'], (text) => {
      const letters = sourceText(text).trim();
      const isPlain = /^[a-z\d]+$/i.test(letters);
      if (!isPlain || !addMath(latex, `{${Array.from(letters, doubleStruck).join('')}}`))
        latex.push('\\mathbb{', text, '}');
    });
  }
}

export const dsfont: PackageEntry = {
  files: 'dsfont.sty bbm.sty',
  state: 'bound',
  binding: bindDsfont,
};
