import { readFileName, skipEquals, takeKeyword } from '../arguments.ts';
import { readFont } from '../fonts/primitives.ts';
import type { Register } from '../meanings.ts';
import { readDimen, readInteger } from '../numbers.ts';
import type { Family } from '../primitives/declare.ts';
import { readTokenList } from '../registers.ts';
import { Catcode, charToken } from '../tokens.ts';
import { readCode } from './unicode.ts';

const FROM_PDFTEX = `strcmp mdfivesum filesize filemoddate filedump creationdate elapsedtime resettimer
  shellescape`;
const MATH =
  'mathchar mathcharnum mathchardef mathcharnumdef mathcode mathcodenum delcode delcodenum delimiter mathaccent radical';
const NO_TOKEN_HAS = [
  Catcode.escape,
  Catcode.endOfLine,
  Catcode.ignored,
  Catcode.comment,
  Catcode.invalid,
];

/** Fonts answer as those with a .tfm file do: they have no features, scripts or glyph names. */
function declareFontQuestions(family: Family): void {
  const { engine } = family;
  const asking = (numbers: number, answer: number) => (): number => {
    readFont(engine);
    for (let i = 0; i < numbers; i++) readInteger(engine);
    return answer;
  };
  const declare = (names: string, read: () => number): void =>
    family.values('count', names.replace(/\w+/g, 'XeTeX$&'), read);
  declare(
    'fonttype countglyphs countfeatures countvariations OTcountscripts firstfontchar',
    asking(0, 0),
  );
  declare('lastfontchar', asking(0, 0x10ffff));
  declare(
    'OTcountlanguages OTscripttag featurecode countselectors isexclusivefeature',
    asking(1, 0),
  );
  declare('variation variationmin variationmax variationdefault', asking(1, 0));
  declare('OTcountfeatures OTlanguagetag selectorcode isdefaultselector', asking(2, 0));
  declare('OTfeaturetag', asking(3, 0));
  declare(
    'findfeaturebyname findvariationbyname',
    () => (readFont(engine), readFileName(engine), -1),
  );
  declare('findselectorbyname', () => (asking(1, 0)(), readFileName(engine), -1));
  declare('charglyph', () => readInteger(engine));
  declare('glyphindex', () => (readFileName(engine), 0));
  declare('pdfpagecount', () => (readFileName(engine), 1));
  family.values('dimen', 'XeTeXglyphbounds', () => (readInteger(engine), readInteger(engine), 0));
  family.texts('XeTeXglyphname XeTeXfeaturename XeTeXvariationname', () => (asking(1, 0)(), ''));
  family.texts('XeTeXselectorname', () => (asking(2, 0)(), ''));
  family.leftOut('XeTeXglyph', 'words', () => readInteger(engine));
}

export function declareXeTex(family: Family): void {
  const { engine } = family;
  family.values('count', 'XeTeXversion', () => 0);
  family.texts('XeTeXrevision', () => '.999995');
  for (const name of FROM_PDFTEX.split(/\s+/)) family.alias(name, `pdf${name}`);
  for (const name of MATH.split(' ')) family.alias(`XeTeX${name}`, `U${name}`);
  family.parameters(
    'count',
    `XeTeXinterchartokenstate XeTeXdashbreakstate XeTeXgenerateactualtext XeTeXhyphenatablelength
    XeTeXinputnormalization XeTeXinterwordspaceshaping XeTeXlinebreakpenalty XeTeXprotrudechars
    XeTeXtracingfonts XeTeXupwardsmode XeTeXuseglyphmetrics`,
  );
  family.parameters('skip', 'XeTeXlinebreakskip');
  family.commands('XeTeXlinebreaklocale XeTeXinputencoding XeTeXdefaultencoding', () =>
    readFileName(engine),
  );
  family.tables('count', 'XeTeXcharclass', () => readInteger(engine));
  family.add('XeTeXinterchartoks', (name) => {
    const readCell = (): Register =>
      engine.registers.named('toks', `${name} ${readInteger(engine)} ${readInteger(engine)}`);
    const run = (): void => {
      const { cell } = readCell();
      skipEquals(engine);
      engine.scope.set<unknown>(cell, readTokenList(engine), engine.prefix.global);
      engine.host.leaveOut?.(`\\${name}`, 'look');
    };
    return { kind: 'command', name, run, register: readCell, assignment: true };
  });
  family.leftOut('XeTeXpicfile XeTeXpdffile', 'words', () => {
    readFileName(engine);
    const take = (keywords: string): boolean =>
      keywords.split(' ').some((word) => takeKeyword(engine, word));
    for (;;) {
      if (take('page scaled xscaled yscaled rotated')) readInteger(engine);
      else if (take('width height')) readDimen(engine);
      else if (!take('crop media bleed trim art')) return;
    }
  });
  family.expandables('Ucharcat', (name) => {
    const [code, category] = [readCode(engine, name), readInteger(engine)];
    const exists = category > 0 && category < 16 && !NO_TOKEN_HAS.includes(category);
    if (!exists) engine.report('bad-code', { command: `\\${name}`, value: category, limit: 13 });
    return [charToken(code, exists ? category : Catcode.other)];
  });
  declareFontQuestions(family);
}
