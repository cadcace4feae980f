// titlesec's page styles, in terms of the kernel's heads and feet.
import { DIVISIONS } from '../../tree/divisions.ts';
import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { braced, cs, type Tokens } from '../tex/tokens.ts';

function lineOf(left: Tokens, centre: Tokens, right: Tokens): Tokens {
  return [...braced(left), cs('hfill'), ...braced(centre), cs('hfill'), ...braced(right)];
}

function setLines(latex: Latex, part: string): void {
  const [isMirrored, ...even] = latex.read(['star', 'optional', 'optional', 'optional']);
  const [left, centre, right] = latex.read(['tokens', 'tokens', 'tokens']);
  latex.setMacro(`@odd${part}`, lineOf(left, centre, right));
  const [evenLeft, evenCentre = [], evenRight = []] = isMirrored ? [right, centre, left] : even;
  latex.setMacro(
    `@even${part}`,
    evenLeft ? lineOf(evenLeft, evenCentre, evenRight) : lineOf(left, centre, right),
  );
}

/** A page has two marks, so the two highest divisions have their titles. */
function installMarks(latex: Latex): void {
  const [upper, lower] = latex.isDefined('chapter')
    ? ['chapter', 'section']
    : ['section', 'subsection'];
  latex.defineMacros({
    'ttl@marks': `\\def\\${upper}mark##1{\\markboth{##1}{}}\\def\\${lower}mark##1{\\markright{##1}}`,
    'ttl@inhead': `\\def\\${upper}title{\\leftmark}\\def\\${lower}title{\\rightmark}`,
  });
  for (const division of DIVISIONS) {
    latex.defineLeftOut(`${division}title`, [], 'words');
    latex.defineMacros({ [`ifthe${division}#1#2`]: '#1' });
  }
  latex.run('\\ttl@inhead');
}

/** A head is set once for many pages, so it cannot have the number of each page's division. */
function withoutNumbers(latex: Latex, style: Tokens): Tokens {
  const numbers = new Set(DIVISIONS.map((division) => cs(`the${division}`)));
  if (style.some((token) => numbers.has(token)))
    latex.leaveOut("a division's number in a running head", 'words');
  return style.map((token) => (numbers.has(token) ? cs('relax') : token));
}

function bindTitleps(latex: Latex): void {
  installMarks(latex);
  for (const name of ['newpagestyle', 'renewpagestyle']) {
    latex.defineCommand(name, ['string', 'optional', 'tokens'], (style, _font, code) => {
      const start = [cs('ps@empty'), cs('ttl@marks')];
      latex.setMacro(`ps@${style}`, [...start, ...withoutNumbers(latex, code)]);
    });
  }
  for (const part of ['head', 'foot']) {
    latex.defineCommand(`set${part}`, [], () => setLines(latex, part));
    latex.defineLeftOut(`${part}rule`, [], 'look');
    latex.defineLeftOut(`set${part}rule`, ['tokens'], 'look');
  }
  latex.defineLeftOut('widenhead', ['star', 'optional', 'optional', 'tokens', 'tokens'], 'look');
  latex.ignore('settitlemarks', ['star', 'tokens']);
}

export const titleps: PackageEntry = {
  files: 'titleps.sty',
  state: 'bound',
  binding: bindTitleps,
  leavesOut: 'Heads and feet have no rules, and the titles of divisions without their numbers.',
};
