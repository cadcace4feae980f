import { plainText } from '../../tree/plain-text.ts';
import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { braced, cs, type Tokens } from '../tex/tokens.ts';

const PHRASES = ['current', 'before', 'after', 'facebefore', 'faceafter'];
/** By language: those phrases, and the words before a page, before a range, and within one. */
const WORDS: Record<string, string> = {
  en: 'on this page|on the preceding page|on the next page|on the facing page|on the facing page|on page|on pages|to',
  de: 'auf dieser Seite|auf der vorherigen Seite|auf der nächsten Seite|auf der gegenüberliegenden Seite|auf der gegenüberliegenden Seite|auf Seite|auf den Seiten|bis',
  fr: 'de cette page|page précédente|page suivante|page ci-contre|page ci-contre|page|pages|à',
  es: 'en esta página|en la página anterior|en la página siguiente|en la página anterior|en la página siguiente|en la página|en las páginas|a',
  it: 'in questa pagina|nella pagina precedente|nella pagina successiva|a fronte|a fronte|a pagina|alle pagine|a',
  nl: 'op deze pagina|op de vorige pagina|op de volgende pagina|op de pagina hiernaast|op de pagina hiernaast|op pagina|op pagina’s|tot',
};

/** Pages are not known while a document is read, so the phrase carries all its wordings. */
function addPagePhrase(
  latex: Latex,
  label: Tokens,
  lead: string,
  same?: Tokens,
  other: Tokens = [],
): void {
  const before = latex.inline(other);
  const spaced = (words: string): string => words && lead + words;
  const nearby = PHRASES.map((name, i) => {
    const code = (i === 0 && same) || [...(i > 0 ? other : []), cs(`reftext${name}`)];
    return spaced(plainText(latex.inline(code)));
  });
  const far = latex.inline([cs('reftextfaraway'), ...braced(label)]);
  const children = [...before, ...far];
  const [first] = children;
  if (first?.type === 'text') first.value = lead + first.value;
  else if (lead) children.unshift({ type: 'text', value: lead });
  latex.tree.inline({ type: 'styled', nearby, children });
}

function bindVarioref(latex: Latex): void {
  latex.defineCommand('vr@words', ['number'], (index) => {
    const language = (latex.style.language || latex.data.language).slice(0, 2);
    if (!WORDS[language]) latex.leaveOut(`the translation of varioref's phrases`, 'words');
    latex.tree.text((WORDS[language] ?? WORDS.en)!.split('|')[index] ?? '');
  });
  latex.defineMacros({
    ...Object.fromEntries(PHRASES.map((name, i) => [`reftext${name}`, `\\vr@words${i}`])),
    'reftextfaraway#1': '\\vr@words5~\\pageref{#1}',
    'reftextpagerange#1#2': '\\vr@words6~\\pageref{#1}--\\pageref{#2}',
    'reftextlabelrange#1#2': '\\ref{#1} \\vr@words7~\\ref{#2}',
    'reftextvario#1#2': '#1',
  });
  latex.defineCommand('vr@after', ['tokens', 'tokens'], (same, label) =>
    addPagePhrase(latex, label, ' ', same),
  );
  for (const [name, own, clever] of [
    ['vref', 'ref', 'cref'],
    ['Vref', 'Ref', 'Cref'],
  ] as const) {
    const action = `\\@ifundefined{${clever}}\\${own}\\${clever}{#2}\\vr@after{#1}{#2}`;
    latex.defineCommand(name, ['star', 'optional', 'tokens'], action);
  }
  latex.defineCommand(
    'vpageref',
    ['star', 'optional', 'optional', 'tokens'],
    (isTight, same, other, label) => {
      if (!isTight) latex.run('\\unskip');
      addPagePhrase(latex, label, isTight ? '' : ' ', same, other);
    },
  );
  latex.defineCommand(
    'vrefrange',
    ['star', 'optional', 'tokens', 'tokens'],
    '\\reftextlabelrange{#2}{#3} \\reftextpagerange{#2}{#3}',
  );
  latex.defineCommand(
    'vpagerefrange',
    ['star', 'optional', 'tokens', 'tokens'],
    '\\reftextpagerange{#2}{#3}',
  );
  latex.defineCommand('fullref', ['tokens'], '\\ref{#1} \\reftextfaraway{#1}');
  latex.ignore('vrefwarning vrefshowerrors');
}

export const varioref: PackageEntry = {
  files: 'varioref.sty',
  state: 'bound',
  binding: bindVarioref,
  leavesOut: 'A range always names its pages, and `\\reftextvario` always takes its first wording.',
};
