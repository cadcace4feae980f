// The basics of KOMA-Script's classes.
import { typeSize } from '../../../tree/layout.ts';
import { plainText } from '../../../tree/plain-text.ts';
import type { Layout } from '../../../tree/types.ts';
import { words, type Binding, type PackageEntry } from '../../latex/binding.ts';
import { redesign } from '../../latex/kernel/class-sections.ts';
import { addCaption, captionSettings } from '../../latex/kernel/floats.ts';
import { loadClass, loadPackage } from '../../latex/kernel/packages.ts';
import { expansionOf } from '../../latex/kernel/programming.ts';
import type { Latex } from '../../latex/latex.ts';
import { setKomaOption } from './options.ts';
import { bindScrextend } from './scrextend.ts';
import { installSections } from './sections.ts';

/** The parts of a title page that the standard classes lack go with the nearest part they have. */
function installTitleParts(latex: Latex): void {
  const places = {
    above: 'extratitle frontispiece titlehead subject',
    below: 'publishers uppertitleback lowertitleback dedication',
  };
  for (const [place, names] of Object.entries(places)) {
    for (const name of words(names)) {
      latex.setMacro(`@${name}`, []);
      latex.defineCommand(name, ['tokens'], (text) => latex.setMacro(`@${name}`, text, true));
    }
    const parts = words(names).map((name) => `{\\usekomafont{${name}}{\\@${name}\\par}}`);
    latex.defineMacros({ [`@title${place}`]: parts.join('') });
  }
  for (const part of words('title subtitle author date'))
    latex.defineMacros({ [`@${part}form#1`]: `\\usekomafont{${part}}{#1}` });
  latex.alias('@plainmaketitle', 'maketitle');
  latex.defineCommand('maketitle', ['optional'], () =>
    latex.push(
      latex.flag('@titlepage')
        ? '\\@plainmaketitle{\\centering\\large\\@titleabove\\@titlebelow}'
        : '{\\centering\\large\\@titleabove}\\let\\@titlebreak\\relax\\@plainmaketitle{\\centering\\large\\@titlebelow}',
    ),
  );
}

function installCaptions(latex: Latex): void {
  for (const kind of ['figure', 'table']) {
    latex.defineMacros({
      [`${kind}format`]: `\\${kind}name~\\the${kind}\\autodot`,
      [`fnum@${kind}`]: `\\${kind}format`,
    });
  }
  latex.defineMacros({
    captionformat: ':\\ ',
    captionabove: '\\caption',
    captionbelow: '\\caption',
    captionaboveof: '\\captionof',
    captionbelowof: '\\captionof',
  });
  const standard = latex.engine.meaningOf('captionformat');
  captionSettings(latex).format = () => {
    const isOwn = latex.engine.meaningOf('captionformat') !== standard;
    const separator = isOwn && plainText(latex.inline('|\\captionformat|')).slice(1, -1);
    const font = expansionOf(latex, 'scr@fnt@caption');
    return { design: separator ? { separator } : {}, font };
  };
  latex.defineEnvironment('captionbeside', ['optional', 'tokens'], (short, text) => {
    latex.read(['optional', 'optional', 'optional', 'star']);
    latex.leaveOut('the place of a caption beside its picture', 'look');
    return () => void addCaption(latex, latex.string('\\@captype'), text, short);
  });
  latex.defineLeftOut('setcapindent', ['star', 'tokens'], 'look');
  latex.defineLeftOut('setcaphanging', [], 'look');
  latex.defineLeftOut(
    'setcapwidth setcapdynwidth setcaptionalignment',
    ['optional', 'tokens'],
    'look',
  );
  latex.defineLeftOut('setcapmargin', ['star', 'optional', 'tokens'], 'look');
}

/** What packages ask, to learn which class they are in. */
function identify(latex: Latex, design: Layout['design']): void {
  const name = { article: 'scrartcl', report: 'scrreprt', book: 'scrbook' }[design as string] ?? '';
  latex.defineMacros({ KOMAClassName: name, KOMAClassFileName: `${name}.cls`, ClassName: design });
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
    loadPackage(latex, 'tocbasic');
    identify(latex, design);
    installSections(latex);
    if (design !== 'article')
      redesign(latex, 'chapter', {
        numberPlace: 'beside',
        size: typeSize(latex.data.layout.baseSize, 'huge'),
      });
    installCaptions(latex);
    latex.defineMacros({ 'descriptionlabel#1': '{\\usekomafont{descriptionlabel}{#1}}' });
    latex.defineLeftOut('setparsizes', ['tokens', 'tokens', 'tokens'], 'look');
    latex.defineLeftOut('setbibpreamble setindexpreamble BreakBibliography', ['tokens'], 'words');
    for (const option of options) {
      const [key = '', value] = option.replace(/^halfparskip/, 'parskip=half').split('=');
      setKomaOption(latex, key.replace(/^parskip\W$/, 'parskip'), value);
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
