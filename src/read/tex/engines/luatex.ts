import { readDefinable, readGeneralText, skipEquals, takeKeyword } from '../arguments.ts';
import type { Engine } from '../engine.ts';
import { Op, UNDEFINED } from '../entries.ts';
import { readFont } from '../fonts/primitives.ts';
import { readInteger, readQuantity } from '../numbers.ts';
import type { Family } from '../primitives/declare.ts';
import { readEntry } from '../primitives/definitions.ts';
import { readSequence } from '../primitives/expansion.ts';
import { writtenText } from '../primitives/streams.ts';
import { readRegister } from '../primitives/variables.ts';
import { readTokenList } from '../registers.ts';
import { active, Catcode, charToken, cs, END, nameOf, SPACE } from '../tokens.ts';
import { declareCatcodeTables } from './catcode-tables.ts';
import { declareLua } from './lua.ts';
import { readCode } from './unicode.ts';

/** LuaTeX's names for pdfTeX's primitives, where they are not the same without `pdf`. */
const RENAMED = {
  outputmode: 'pdfoutput',
  ifabsnum: 'ifpdfabsnum',
  ifabsdim: 'ifpdfabsdim',
  expandglyphsinfont: 'pdffontexpand',
  ignoreligaturesinfont: 'pdfnoligatures',
  saveboxresource: 'pdfxform',
  useboxresource: 'pdfrefxform',
  lastsavedboxresourceindex: 'pdflastxform',
  saveimageresource: 'pdfximage',
  useimageresource: 'pdfrefximage',
  lastsavedimageresourceindex: 'pdflastximage',
  lastsavedimageresourcepages: 'pdflastximagepages',
  gleaders: 'leaders',
  hpack: 'hbox',
  vpack: 'vbox',
  tpack: 'vtop',
  eTeXglueshrinkorder: 'glueshrinkorder',
  eTeXgluestretchorder: 'gluestretchorder',
  crampeddisplaystyle: 'displaystyle',
  crampedtextstyle: 'textstyle',
  crampedscriptstyle: 'scriptstyle',
  crampedscriptscriptstyle: 'scriptscriptstyle',
  automaticdiscretionary: '-',
  explicitdiscretionary: '-',
  Uleft: 'left',
  Umiddle: 'middle',
  Uright: 'right',
};
const FROM_PDFTEX = `pagewidth pageheight adjustspacing protrudechars draftmode tracingfonts pxdimen savepos
  lastxpos lastypos copyfont insertht`;
const COUNTS = `automatichyphenmode automatichyphenpenalty breakafterdirmode compoundhyphenmode
  discretionaryligaturemode exceptionpenalty exhyphenchar explicithyphenpenalty firstvalidlanguage
  fixupboxesmode glyphdimensionsmode hyphenationbounds hyphenationmin hyphenpenaltymode localbrokenpenalty
  localinterlinepenalty luacopyinputnodes mathdefaultsmode mathdelimitersmode mathdisplayskipmode
  matheqdirmode matheqnogapstep mathflattenmode mathitalicsmode mathnolimitsmode mathpenaltiesmode
  mathrulesfam mathrulesmode mathrulethicknessmode mathscriptboxmode mathscriptcharmode mathscriptsmode
  mathsurroundmode nokerns noligs nospaces outputbox postexhyphenchar posthyphenchar prebinoppenalty
  predisplaygapfactor preexhyphenchar prehyphenchar prerelpenalty shapemode suppressifcsnameerror
  suppresslongerror suppressmathparerror suppressoutererror suppressprimitiveerror bodydirection
  linedirection mathdirection pagedirection pardirection textdirection`;
const UNSET_ATTRIBUTE = -0x7fffffff;

function declareNames(family: Family): void {
  const { engine } = family;
  family.texts('csstring', () => {
    const token = engine.next();
    return token === END ? '' : nameOf(token);
  });
  family.expandables('begincsname', () => {
    const token = readSequence(engine);
    return engine.entryOf(token) === UNDEFINED ? [] : [token];
  });
  family.expandables('lastnamedcs', () => (engine.lastNamed === END ? [] : [engine.lastNamed]));
  family.expandables('glet', () => [cs('global'), cs('let')]);
  family.assignments('letcharcode', (name) => {
    const token = active(String.fromCodePoint(readCode(engine, name)));
    skipEquals(engine);
    engine.setEntry(token, readEntry(engine), engine.prefix.global);
  });
  // A direction is three letters, or another of these. A browser finds it from the characters.
  family.assignments('textdir pardir bodydir pagedir mathdir linedir', () => {
    skipEquals(engine);
    const isName = engine.meaningOf(engine.nextNonBlank()) !== undefined;
    for (let letters = isName ? 0 : 2; letters > 0; letters--) engine.nextExpanded();
    if (!isName) engine.back(engine.nextNonBlank());
  });
  family.add('alignmark', () => ({ kind: 'character', token: charToken(35, Catcode.parameter) }));
  family.add('aligntab', () => ({ kind: 'character', token: charToken(38, Catcode.alignment) }));
  family.add('ifcondition', (name) => ({
    kind: 'expandable',
    name,
    conditional: 'if',
    expand() {},
  }));
}

/** Carries out the assignment that comes next, in the middle of expansion. False if none does. */
function assignAtOnce(engine: Engine): boolean {
  let token = engine.nextNonBlank();
  while (engine.isRelax(token)) token = engine.nextNonBlank();
  const { op } = engine.entryOf(token);
  if (op >= Op.count && op <= Op.assignment) engine.execute(token);
  else engine.back(token);
  return op >= Op.count && op <= Op.assignment;
}

function declareTokenLists(family: Family): void {
  const { engine } = family;
  family.assignments(
    'toksapp tokspre etoksapp etokspre gtoksapp gtokspre xtoksapp xtokspre',
    (name) => {
      const first = engine.nextNonBlank();
      engine.back(first);
      const isNumber =
        engine.meaningOf(first) === undefined || engine.entryOf(first).op <= Op.count;
      const register = isNumber
        ? engine.registers.numbered('toks', readInteger(engine))
        : readRegister(engine);
      skipEquals(engine);
      const more = readTokenList(engine, /^[ex]/.test(name));
      if (register.type !== 'toks') return;
      const old = register.cell.value;
      engine.limitLength(old.length + more.length);
      engine.charge(old.length);
      const isGlobal = engine.prefix.global || /^[gx]/.test(name);
      engine.scope.set(
        register.cell,
        name.endsWith('app') ? old.concat(more) : more.concat(old),
        isGlobal,
      );
    },
  );
  family.expandables('scantextokens', () => {
    const source = engine.sourceOf(writtenText(engine, readGeneralText(engine)));
    source.isBare = true;
    engine.input.open(source);
  });
  family.expandables('immediateassignment', () => void assignAtOnce(engine));
  family.expandables('immediateassigned', () =>
    engine.isolated(readGeneralText(engine), () => {
      while (assignAtOnce(engine));
    }),
  );
}

/** `\pdfextension literal` is pdfTeX's `\pdfliteral`, and so on. */
function declarePdfAccess(family: Family): void {
  const { engine } = family;
  const readOriginal = (): number => {
    let name = 'pdf';
    let token = engine.nextNonBlank();
    for (; (token & 15) === Catcode.letter; token = engine.nextExpanded()) name += nameOf(token);
    if (token !== SPACE) engine.back(token);
    return engine.primitives.tokenFor(name) ?? engine.primitives.tokenFor('pdfretval') ?? END;
  };
  family.commands('pdfextension', () => engine.execute(readOriginal()));
  family.expandables('pdfvariable pdffeedback', () => engine.back(readOriginal()));
}

export function declareLuaTex(family: Family): void {
  const { engine } = family;
  family.values('count', 'luatexversion', () => 117);
  family.values('count', 'eTeXminorversion', () => 2);
  family.texts('luatexrevision', () => 0);
  family.texts('luatexbanner', () => 'This is LuaHBTeX, as Sidehead answers for it');
  family.texts('eTeXVersion', () => '2.2');
  family.texts('formatname', () => 'lualatex');
  family.texts('fontid', () => readFont(engine).identifier >> 4);
  family.texts('mathstyle', () => -1);
  for (const name of FROM_PDFTEX.split(/\s+/)) family.alias(name, `pdf${name}`);
  for (const [name, original] of Object.entries(RENAMED)) family.alias(name, original);
  family.parameters('count', COUNTS);
  family.parameters('dimen', 'pagebottomoffset pageleftoffset pagerightoffset pagetopoffset');
  family.parameters('skip', 'mathsurroundskip');
  family.tables('count', 'hjcode', () => readInteger(engine));
  family.tables('count', 'attribute', () => readInteger(engine), UNSET_ATTRIBUTE);
  family.assignments('attributedef', () => {
    const token = readDefinable(engine);
    skipEquals(engine);
    const register = engine.registers.named(
      'count',
      `attribute ${readInteger(engine)}`,
      UNSET_ATTRIBUTE,
    );
    if (token !== undefined) engine.define(token, register, engine.prefix.global);
  });
  family.commands('boundary protrusionboundary clearmarks', () => readInteger(engine));
  family.commands('wordboundary nolocaldirs nolocalwhatsits', () => {});
  family.commands('bodydir linedir mathdir pagedir pardir textdir', (name) => {
    if (takeKeyword(engine, 'tlt')) return;
    if (['trt', 'ltl', 'rtt'].some((direction) => takeKeyword(engine, direction))) {
      engine.host.leaveOut?.(`\\${name}`, 'look');
    } else readQuantity(engine, engine.nextNonBlank());
  });
  declareNames(family);
  declareTokenLists(family);
  declarePdfAccess(family);
  declareCatcodeTables(family);
  declareLua(family);
}
