// The basics of KOMA-Script's classes.
import { DIVISIONS } from '../../tree/divisions.ts';
import { typeSize } from '../../tree/layout.ts';
import type { Layout } from '../../tree/types.ts';
import type { Binding, PackageEntry } from '../latex/binding.ts';
import { redesign } from '../latex/kernel/class-sections.ts';
import { contentsSettings } from '../latex/kernel/contents-marks.ts';
import { loadClass, loadPackage } from '../latex/kernel/packages.ts';
import { addHeading, headingSettings } from '../latex/kernel/sections.ts';
import type { Latex } from '../latex/latex.ts';
import { bindScrextend, setKomaOptions } from './scrextend.ts';

/** The parts of a title page that the standard classes lack go with the nearest part they have. */
function installTitleParts(latex: Latex): void {
  latex.defineMacros({ '@titleabove': '', '@titlebelow': '' });
  latex.defineCommand('subject', ['tokens'], '\\g@addto@macro\\@titleabove{#1\\par}');
  latex.alias('titlehead extratitle', 'subject');
  latex.defineCommand('publishers', ['tokens'], '\\g@addto@macro\\@titlebelow{#1\\par}');
  latex.alias('dedication uppertitleback lowertitleback', 'publishers');
  latex.alias('@plainmaketitle', 'maketitle');
  latex.defineCommand('maketitle', ['optional'], () =>
    latex.push(
      latex.flag('@titlepage')
        ? '\\@plainmaketitle{\\centering\\large\\@titleabove\\@titlebelow}'
        : '{\\centering\\large\\@titleabove}\\let\\@titlebreak\\relax\\@plainmaketitle{\\centering\\large\\@titlebelow}',
    ),
  );
}

/** The macros that say how numbers are printed. */
function installFormats(latex: Latex): void {
  for (const division of DIVISIONS) {
    const name = division === 'part' ? '\\partname~' : '';
    latex.defineMacros({ [`${division}format`]: `${name}\\the${division}\\autodot` });
    headingSettings(latex).formats.set(division, { number: `\\${division}format` });
    contentsSettings(latex).numbers.set(division, (number) => number + latex.string('\\autodot'));
  }
  for (const kind of ['figure', 'table']) {
    latex.defineMacros({
      [`${kind}format`]: `\\${kind}name~\\the${kind}\\autodot`,
      [`fnum@${kind}`]: `\\${kind}format`,
    });
  }
}

function komaClass(design: Layout['design']): Binding {
  return (latex, given) => {
    const options = given.map((option) =>
      option
        .replace(/\s/g, '')
        .replace(/^fontsize=(\d+).*/, '$1pt')
        .replace(/^paper=(\w+)/, (_, name: string) => `${name.toLowerCase()}paper`)
        .replace(/=(true|on|yes)$/, ''),
    );
    const unless = (pattern: RegExp, option: string): string[] =>
      options.some((one) => pattern.test(one)) ? [] : [option];
    loadClass(latex, design, [
      ...options,
      ...unless(/paper$/, 'a4paper'),
      ...unless(/^1\dpt$/, '11pt'),
    ]);
    loadPackage(latex, 'typearea', options);
    bindScrextend(latex);
    installTitleParts(latex);
    loadPackage(latex, 'capt-of');
    if (options.some((option) => /^(half)?parskip(?!=(false|off|no|never))/.test(option)))
      loadPackage(latex, 'parskip');
    for (const division of DIVISIONS)
      headingSettings(latex).designs.set(division, { family: 'sans' });
    if (design !== 'article')
      redesign(latex, 'chapter', {
        numberPlace: 'beside',
        size: typeSize(latex.data.layout.baseSize, 'huge'),
      });
    installFormats(latex);
    setKomaOptions(latex, options);
    const unnumbered = { addpart: 'part', addchap: 'chapter', addsec: 'section' } as const;
    for (const [name, division] of Object.entries(unnumbered)) {
      latex.defineCommand(
        name,
        ['star', 'optional', 'tokens'],
        (star, short, title) =>
          void addHeading(latex, { division, short, title, starred: true, listed: !star }),
      );
    }
  };
}

export const scrartcl: PackageEntry = {
  files: 'scrartcl.cls scrarticle.cls',
  state: 'bound',
  binding: komaClass('article'),
  signs: { text: /\\(?:addsec|minisec|KOMAoptions|(?:set|addto)komafont)\b/, rank: 1 },
  leavesOut: 'Captions, notes, the title and the contents are set as in the standard classes.',
};

export const scrreprt: PackageEntry = {
  files: 'scrreprt.cls scrreport.cls',
  state: 'bound',
  binding: komaClass('report'),
  leavesOut: 'Captions, notes, the title and the contents are set as in the standard classes.',
};

export const scrbook: PackageEntry = {
  files: 'scrbook.cls',
  state: 'bound',
  binding: komaClass('book'),
  leavesOut: 'Captions, notes, the title and the contents are set as in the standard classes.',
};
