// ctex and its classes: Chinese names, sizes, faces and headings.
import { DIVISIONS } from '../../../tree/divisions.ts';
import { INCH } from '../../../tree/layout.ts';
import { words, type Binding, type PackageEntry } from '../../latex/binding.ts';
import { extendCommand } from '../../latex/kernel/patching.ts';
import { setSize } from '../../latex/kernel/fonts.ts';
import { onHook } from '../../latex/kernel/hooks.ts';
import { loadClass, loadPackages } from '../../latex/kernel/packages.ts';
import { headingSettings } from '../../latex/kernel/sections.ts';
import type { Latex } from '../../latex/latex.ts';
import { optionSettings, parseSettings, Settings, type Setting } from '../../latex/settings.ts';
import { defineQuantity } from '../../tex/primitives/declare.ts';
import { POINT } from '../../tex/numbers.ts';
import { cs, stringTokens } from '../../tex/tokens.ts';
import { nameParts } from '../babel/index.ts';
import { defineNumberForm, numberWith, setHeadingKey, type HeadingOwner } from './ctex-headings.ts';
import { declareWideFamily, selectWideFamily } from './faces.ts';
import { chineseNumber, installChineseCounters, wideDigits } from './numerals.ts';

/** The Chinese sizes of type, in PostScript's points. A minus sign means "small". */
const SIZES =
  '0:42 -0:36 1:26 -1:24 2:22 -2:18 3:16 -3:15 4:14 -4:12 5:10.5 -5:9 6:7.5 -6:6.5 7:5.5 8:5';
/** A command, the family that it selects, and the faces that systems have for that. */
const FAMILIES = [
  ['songti', 'zhsong', ''],
  ['heiti', 'zhhei', ''],
  ['kaishu', 'zhkai', 'FandolKai, Kaiti SC, KaiTi, STKaiti, AR PL UKai CN, LXGW WenKai'],
  ['fangsong', 'zhfs', 'FandolFang, FangSong, STFangsong'],
  ['lishu', 'zhli', 'LiSu, STLiti, Baoli SC'],
  ['youyuan', 'zhyou', 'YouYuan, Yuanti SC'],
  ['yahei', 'zhyahei', 'Microsoft YaHei'],
  ['pingfang', 'zhpf', 'PingFang SC'],
] as const;
const CHINESE_LINE_SPREAD = '1.3';
/** Keys that choose how TeX is to reach what Sidehead does anyway. */
const MACHINERY =
  /^(?:UTF8|GBK|fontset|zhmap|space|punct|linestretch|linespread|heading|scheme|zihao|sub[34]section|hyperref|fntef|fancyhdr|(?:no)?cap|(?:no)?fonts|\w+fonts)$/;
const OWNERS: readonly string[] = [...DIVISIONS, 'appendix'];

function setToday(latex: Latex, style: string): void {
  if (style === 'old') return latex.alias('today', 'CTEX@todayold');
  latex.defineExpandable('today', [], () => {
    const [year = '', month = '', day = ''] = ['year', 'month', 'day'].map((name) =>
      String(latex.register(name).cell.value),
    );
    return stringTokens(
      style === 'big'
        ? `${wideDigits(year)}年${chineseNumber(month)}月${chineseNumber(day)}日`
        : `${year} 年 ${month} 月 ${day} 日`,
    );
  });
}

function setKey(latex: Latex, [path, value = []]: Setting): void {
  const [owner = '', key] = path.split('/').map((part) => part.trim());
  const top = latex.data.layout.design === 'article' ? 'refname' : 'bibname';
  if (OWNERS.includes(owner) && key === undefined) {
    for (const [inner, own] of parseSettings(latex, value))
      setKey(latex, [`${owner}/${inner}`, own]);
  } else if (OWNERS.includes(owner)) {
    if (!setHeadingKey(latex, owner as HeadingOwner, key!, value))
      latex.leaveOut(`the key "${path}" of ctex`, 'look');
  } else if (path.endsWith('name')) latex.setMacro(path === 'bibname' ? top : path, value);
  else if (path === 'today') setToday(latex, latex.string(value));
  else if (path === 'autoindent') {
    const given = latex.string(value).replace(/^(?:true)?$/, '2');
    if (given !== 'false')
      latex.run(`\\parindent${given}${/^[\d.]+$/.test(given) ? '\\ccwd' : ''}\\relax`);
  } else if (/^(?:secnum|toc)depth$/.test(path)) {
    const level = OWNERS.indexOf(latex.string(value));
    latex.run(`\\setcounter{${path}}{`, level < 0 ? value : String(level - 1), '}');
  } else if (!MACHINERY.test(path)) latex.leaveOut(`the key "${path}" of ctex`, 'look');
}

function installType(latex: Latex): void {
  const sizes = new Map(words(SIZES).map((pair) => pair.split(':') as [string, string]));
  latex.defineCommand('zihao', ['string'], (name) =>
    setSize(latex, (Number(sizes.get(name)) * INCH) / 72),
  );
  const table = [...sizes].map(
    ([name, size]) => `${name}={${((Number(size) * INCH) / 72).toFixed(5)}pt}{}`,
  );
  if (latex.isDefined('c__ctex_font_size_prop')) return;
  latex.run([cs('prop_const_from_keyval:Nn'), cs('c__ctex_font_size_prop')], `{${table.join()}}`);
  defineQuantity(latex.engine, 'ccwd', () => ({
    type: 'dimen',
    value: Math.round(latex.style.size * POINT),
  }));
  latex.defineLeftOut('ziju', ['tokens'], 'look');
  for (const [command, family, names] of FAMILIES) {
    const standIn = /hei|you|pf/.test(family) ? 'sans' : 'serif';
    declareWideFamily(latex, family, { names: names ? names.split(', ') : [], standIn });
    latex.defineCommand(command, [], () => selectWideFamily(latex, family));
  }
}

function installHeadings(latex: Latex, isChinese: boolean): void {
  const hasChapters = latex.isDefined('chapter');
  const top = hasChapters ? 'chapter' : 'section';
  for (const division of DIVISIONS) defineNumberForm(latex, division);
  defineNumberForm(latex, 'appendix', top);
  latex.defineMacros({ 'CTEXifname#1#2': '#1' });
  latex.defineCommand('CTEX@appendix', [], () => numberWith(latex, top, 'appendix'));
  if (latex.isDefined('appendix'))
    extendCommand(latex, cs('appendix'), [cs('CTEX@appendix')], 'after');
  if (hasChapters) latex.defineMacros({ 'CTEX@preappendix': '\\appendixname\\space' });
  if (!isChinese) return;
  latex.run('\\ctexset{part={name={第,部分},number=\\chinese{part}},section/format+=\\centering}');
  if (!hasChapters) return;
  latex.run(
    '\\ctexset{chapter={name={第,章},number=\\chinese{chapter},format=\\huge\\centering,aftername=\\quad},part/format+=\\centering}',
  );
  latex.defineMacros({
    '@chaptertitle#1': '\\@numberedmark0{\\if@mainmatter\\CTEXthechapter\\quad\\fi}{#1}',
  });
}

function installCtex(latex: Latex, options: readonly string[], isClass: boolean): void {
  const given = optionSettings(latex, options);
  const settings = new Settings(latex, given);
  const isChinese = settings.string('scheme') !== 'plain';
  loadPackages(latex, 'xeCJK ctexpatch');
  installChineseCounters(latex);
  installType(latex);
  latex.alias('CTEX@todayold', 'today');
  latex.defineMacros({
    CTeX: 'C\\kern-.05em\\TeX',
    CTEXindent: '\\parindent2\\ccwd',
    CTEXnoindent: '\\parindent\\z@',
  });
  latex.defineCommand('ctexset', ['tokens'], (list) =>
    parseSettings(latex, list).forEach((setting) => setKey(latex, setting)),
  );
  latex.defineCommand('CTEXoptions', ['optional'], '\\ctexset{#1}');
  latex.defineCommand('CTEXsetup', ['optional', 'tokens'], '\\ctexset{#2={#1}}');
  installHeadings(latex, isChinese && (isClass || settings.isOn('heading')));
  latex.data.language = 'zh-Hans';
  latex.setMacro(
    'baselinestretch',
    settings.string('linespread') ?? (isChinese ? CHINESE_LINE_SPREAD : '1'),
  );
  if (isChinese) {
    nameParts(latex, 'chinese');
    setToday(latex, 'small');
    headingSettings(latex).indentsFirst = true;
    latex.run('\\CTEXindent');
  }
  if (/^sub[34]section$/m.test(options.join('\n')))
    setHeadingKey(latex, 'paragraph', 'runin', stringTokens('false'));
  if (settings.isOn('hyperref'))
    onHook(latex, 'begindocument/before', () => loadPackages(latex, 'hyperref'));
  loadPackages(latex, 'zhnumber');
}

/** The usual size, number five, is between those of the standard classes; small four is 12 pt. */
function ctexClass(base: string): Binding {
  return (latex, options) => {
    const isLarge = options.some((option) => /^(?:zihao *= *-4|cs4size)$/.test(option));
    const hasSize = options.some((option) => /^\d\dpt$|^zihao *= *false/.test(option));
    loadClass(latex, base, [...(isLarge ? ['12pt'] : hasSize ? [] : ['11pt']), ...options]);
    installCtex(latex, options, true);
  };
}

export const ctex: PackageEntry = {
  files: 'ctex.sty ctexcap.sty',
  state: 'bound',
  binding: (latex, options) => installCtex(latex, options, false),
  parts: 'ctexsize.sty ctexheading.sty',
  leavesOut:
    'The text has the nearest standard size. Spacing between characters cannot be changed.',
  signs: { names: 'ctexset zihao songti heiti kaishu' },
};

export const ctexClasses: PackageEntry[] = Object.entries({
  ctexart: 'article',
  ctexrep: 'report',
  ctexbook: 'book',
}).map(([name, base]) => ({ files: `${name}.cls`, state: 'bound', binding: ctexClass(base) }));
