// What pLaTeX and LuaTeX-ja add to LaTeX, and the classes that are written for them.
import { DIVISIONS } from '../../../tree/divisions.ts';
import { MILLIMETRE } from '../../../tree/layout.ts';
import { words, type Binding, type PackageEntry } from '../../latex/binding.ts';
import { addTypeface } from '../../latex/faces/index.ts';
import { defineLogo, LOGOS } from '../../latex/kernel/characters.ts';
import { redesign } from '../../latex/kernel/class-sections.ts';
import { setIn } from '../../latex/kernel/fonts.ts';
import { applyLayout } from '../../latex/kernel/layout.ts';
import { loadClass, loadPackage } from '../../latex/kernel/packages.ts';
import { extendCommand } from '../../latex/kernel/patching.ts';
import { headingSettings } from '../../latex/kernel/sections.ts';
import type { Latex } from '../../latex/latex.ts';
import { leaveOutKeys } from '../../latex/left-out.ts';
import { parseSettings } from '../../latex/settings.ts';
import { skipEquals } from '../../tex/arguments.ts';
import { defineQuantity } from '../../tex/primitives/declare.ts';
import { POINT, readInteger } from '../../tex/numbers.ts';
import { Cell } from '../../tex/scope.ts';
import { tokenize } from '../../tex/source.ts';
import { cs, stringTokens } from '../../tex/tokens.ts';
import { nameParts } from '../babel/index.ts';
import { defineNumberForm, numberWith } from './ctex-headings.ts';
import { selectWideFamily } from './faces.ts';
import { wideDigits } from './numerals.ts';
import { installWideFontCommands } from './xecjk.ts';

/** Japanese type is 13 Q, quarters of a millimetre, beside Latin type of 10 pt. */
const SCALE = 0.924714;
/** Lines are 16 pt apart where LaTeX's are 12. */
const LINE_STRETCH = '1.333';
/** The shares of the paper that the text takes. */
const TEXT_AREA = { width: 0.76, height: 0.78, bookWidthInSquares: 40 };
const BOOK_PAPER = { paperWidth: 182 * MILLIMETRE, paperHeight: 257 * MILLIMETRE };

function fromEuc(code: number): number {
  return new TextDecoder('euc-jp').decode(Uint8Array.of(code >> 8, code)).codePointAt(0)!;
}

/** The primitives that give Unicode's number for a character's number in a Japanese code. */
const CODES: Record<string, (code: number) => number> = {
  ucs: (code) => code,
  euc: fromEuc,
  jis: (code) => fromEuc(code + 0x8080),
  kuten: (code) => fromEuc(code + 0xa0a0),
  sjis: (code) =>
    new TextDecoder('shift_jis').decode(Uint8Array.of(code >> 8, code)).codePointAt(0)!,
};

function installPTex(latex: Latex): void {
  const { engine } = latex;
  const square = (): number => Math.round(latex.style.size * SCALE * POINT);
  engine.wideUnit = square;
  for (const name of ['zw', 'zh'])
    defineQuantity(engine, name, () => ({ type: 'dimen', value: square() }));
  latex.defineLengths('kanjiskip xkanjiskip');
  for (const name of words('ybaselineshift tbaselineshift Cwd Cht Cdp Cvs Chs'))
    latex.register(name, 'dimen');
  for (const name of ['Cwd', 'Chs']) latex.setLength(name, latex.style.size * SCALE);
  latex.setLength('Cvs', latex.style.size * 1.6);
  latex.register('jcharwidowpenalty', 'count');
  // These tables tune the spaces and breaks beside each character, which follow Unicode's rules here.
  for (const name of words('xspcode inhibitxspcode prebreakpenalty postbreakpenalty kcatcode')) {
    latex.defineCommand(name, [], () => {
      readInteger(engine);
      skipEquals(engine);
      readInteger(engine);
    });
  }
  latex.ignore(
    'inhibitglue disinhibitglue < autospacing noautospacing autoxspacing noautoxspacing yoko adjustbaseline',
  );
  latex.ignore('kanjiencoding romanencoding', ['tokens']);
  latex.defineLeftOut('tate', [], 'look');
  latex.defineFlags('tdir mdir ddir');
  latex.defineFlags('ydir', true);
  const digits = Array.from(wideDigits('0123456789'), (digit) => new Cell(digit));
  latex.defineExpandable('kansuji', [], () =>
    stringTokens(
      String(readInteger(engine)).replace(/./g, (digit) => digits[Number(digit)]?.value ?? ''),
    ),
  );
  latex.defineCommand('kansujichar', [], () => {
    const digit = digits[readInteger(engine)];
    skipEquals(engine);
    const code = readInteger(engine);
    if (digit && code >= 0 && code <= 0xffff) engine.scope.set(digit, String.fromCharCode(code));
  });
  for (const [name, decode] of Object.entries(CODES))
    latex.defineExpandable(name, [], () => stringTokens(`${decode(readInteger(engine))} `));
  latex.defineCommand('kanjifamily', ['string'], (name) =>
    selectWideFamily(latex, name === 'gt' ? 'gothic' : name),
  );
  for (const [short, family] of [
    ['mc', 'mincho'],
    ['gt', 'gothic'],
  ] as const) {
    const select = (): void => selectWideFamily(latex, family);
    for (const name of [short, `${short}family`]) latex.defineCommand(name, [], select);
    latex.defineCommand(`text${short}`, ['tokens'], (text) =>
      setIn(latex, {}, [latex.action(select), ...text]),
    );
    latex.setMacro(`${short}default`, short);
  }
  latex.defineMacros({
    kanjifamilydefault: '\\mcdefault',
    romanfamily: '\\fontfamily',
    pfmtname: 'pLaTeX2e',
    rensuji: '\\mbox',
    'Kanji#1': '\\kansuji\\value{#1}',
    西暦: '',
  });
  latex.defineLeftOut('和暦', [], 'words');
  addTypeface(latex, 'wide-serif', { names: [], wide: true, scale: SCALE });
  latex.data.language = 'ja';
}

function bindLuatexja(latex: Latex): void {
  installPTex(latex);
  latex.defineCommand('ltjsetparameter', ['tokens'], (list) =>
    leaveOutKeys(
      latex,
      'LuaTeX-ja',
      parseSettings(latex, list).map(([key]) => key),
      { obeyed: 'jacharrange alxspmode jaxspmode', others: 'look' },
    ),
  );
  latex.ignore('ltjdefcharrange', ['tokens', 'tokens']);
}

function installHeadings(latex: Latex, isGothic: boolean): void {
  headingSettings(latex).indentsFirst = true;
  const hasChapters = latex.isDefined('chapter');
  latex.defineMacros({
    prepartname: '第',
    postpartname: '部',
    prechaptername: '第',
    postchaptername: '章',
    presectionname: '',
    postsectionname: '',
    headfont: '\\gtfamily\\sffamily',
  });
  for (const division of ['part', hasChapters ? 'chapter' : 'section'] as const) {
    defineNumberForm(latex, division);
    latex.defineMacros({
      [`CTEX@pre${division}`]: `\\pre${division}name`,
      [`CTEX@post${division}`]: `\\post${division}name`,
    });
    numberWith(latex, division);
  }
  const top = hasChapters ? 'chapter' : 'section';
  latex.defineMacros({
    '@jsappendix': `\\gdef\\pre${top}name{\\appendixname}\\gdef\\post${top}name{}`,
  });
  extendCommand(latex, cs('appendix'), [cs('@jsappendix')], 'after');
  if (hasChapters)
    latex.defineMacros({
      '@chaptertitle#1': '\\@numberedmark0{\\if@mainmatter\\CTEXthechapter\\quad\\fi}{#1}',
    });
  if (!isGothic) return;
  for (const division of DIVISIONS) redesign(latex, division, { family: 'sans', weight: 'normal' });
}

function setPage(latex: Latex, options: readonly string[], isBook: boolean): void {
  const layout = {
    ...latex.data.layout,
    ...(options.includes('b5paper') && !latex.context.paper && BOOK_PAPER),
  };
  const square = latex.normalStyle.size * SCALE;
  const squares = Math.floor((TEXT_AREA.width * layout.paperWidth) / square);
  const textWidth = square * (isBook ? Math.min(squares, TEXT_AREA.bookWidthInSquares) : squares);
  const textHeight = TEXT_AREA.height * layout.paperHeight;
  const left = (layout.paperWidth - textWidth) / 2;
  const top = (layout.paperHeight - textHeight) / 2;
  const marginWidth = left - layout.marginSep - 10 * MILLIMETRE;
  applyLayout(latex, {
    ...layout,
    textWidth,
    textHeight,
    left,
    evenLeft: left,
    top,
    marginWidth,
    parIndent: square,
  });
  latex.setLength('fullwidth', textWidth);
  latex.setMacro('baselinestretch', LINE_STRETCH);
  // The items of a list follow one another like lines.
  for (const [level, above] of [
    ['i', '8pt'],
    ['ii', '0pt'],
    ['iii', '0pt'],
  ])
    extendCommand(
      latex,
      cs(`@list${level}`),
      tokenize(`\\topsep${above}\\partopsep0pt\\parsep0pt\\itemsep0pt\\relax`),
      'after',
    );
  latex.alias('@listI', '@listi');
}

function japaneseClass(base: string): Binding {
  return (latex, options) => {
    const isJs = /js/.test(latex.string('\\@currname'));
    loadClass(latex, options.includes('report') ? 'report' : base, [
      ...(options.some((option) => option.endsWith('paper')) ? [] : ['a4paper']),
      ...options,
    ]);
    bindLuatexja(latex);
    setPage(latex, options, base !== 'article');
    installHeadings(latex, isJs);
    latex.defineMacros({ narrowbaselines: '', widebaselines: '' });
    latex.defineCommand(
      'setpagelayout',
      ['star', 'tokens'],
      '\\RequirePackage{geometry}\\geometry{#1}',
    );
    if (isJs) loadPackage(latex, 'jslogo');
    if (options.includes('english')) return;
    nameParts(latex, 'japanese');
    latex.defineMacros({ today: '\\number\\year 年\\number\\month 月\\number\\day 日' });
  };
}

export const luatexja: PackageEntry = {
  files: 'luatexja.sty',
  state: 'bound',
  binding: bindLuatexja,
  parts: 'luatexja-core.sty luatexja-compat.sty luatexja-adjust.sty',
  leavesOut: 'Text is not set vertically.',
};

export const luatexjaFontspec: PackageEntry = {
  files: 'luatexja-fontspec.sty luatexja-preset.sty',
  state: 'bound',
  binding(latex) {
    loadPackage(latex, 'luatexja');
    installWideFontCommands(
      latex,
      { serif: 'setmainjfont', sans: 'setsansjfont', mono: 'setmonojfont' },
      'j',
    );
  },
  options: {
    obeyed: 'match no-math deluxe nodeluxe expert jis2004 haranoaji noto-otf noto-otc',
    others: 'look',
  },
};

export const japaneseClasses: PackageEntry[] = ['article', 'report', 'book'].map((base) => ({
  files: words('js ltjs bxjs j uj ltj')
    .map((prefix) => `${prefix}${base}.cls`)
    .join(' '),
  state: 'bound',
  binding: japaneseClass(base),
}));

function defineLogos(latex: Latex): void {
  for (const name of words('TeX LaTeX LaTeXe'))
    latex.defineMacros({ [`p${name}`]: `p\\${name}`, [`up${name}`]: `up\\${name}` });
}

export const jslogo: PackageEntry = {
  files: 'jslogo.sty',
  state: 'stand-in',
  binding: defineLogos,
  amend(latex) {
    defineLogo(latex, 'LaTeXe', LOGOS.LaTeXe);
    defineLogos(latex);
  },
};

export const ruby: PackageEntry = {
  files: 'luatexja-ruby.sty pxrubrica.sty ruby.sty',
  state: 'bound',
  binding(latex) {
    latex.defineCommand('ruby', ['optional', 'string', 'string'], (_keys, base, reading) => {
      // A bar divides both into the parts that go together.
      const [text, small] = [base, reading].map((part) => part.replaceAll('|', ''));
      latex.push('\\@ruby{', stringTokens(text!), '}{', stringTokens(small!), '}');
    });
    latex.alias('ltjruby jruby aruby', 'ruby');
    latex.defineMacros({
      '@ruby#1#2': String.raw`\leavevmode\begingroup\setbox\z@\hbox{#1}\setbox\tw@\hbox{\fontsize{\strip@pt\dimexpr\f@size pt/2\relax}{0}\selectfont#2}\dimen@\ifdim\wd\z@>\wd\tw@\wd\z@\else\wd\tw@\fi\makebox[\dimen@]{#1}\llap{\raisebox{.95em}{\makebox[\dimen@]{\box\tw@}}}\endgroup`,
    });
    latex.defineLeftOut('rubysetup ltjsetruby', ['tokens'], 'look');
  },
};

export const japaneseMachinery: PackageEntry = {
  files:
    'plautopatch.sty pxjahyper.sty pxchfon.sty bxdpx-beamer.sty pxeveryshi.sty pxeverysel.sty bxpapersize.sty',
  state: 'inert',
  reason: 'It fits other packages, bookmarks or fonts to pTeX.',
};
