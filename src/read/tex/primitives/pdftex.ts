// What pdfTeX adds. Sidehead's writers make the PDF, so what a document puts in it by hand is left out.
import { countPages } from '../../../pictures/pdf/pages.ts';
import { readExpandedText, readGeneralText, takeKeyword } from '../arguments.ts';
import type { Engine } from '../engine.ts';
import { declarePdfFonts } from '../fonts/pdf-fonts.ts';
import { readDimen, readInteger, POINT } from '../numbers.ts';
import { isDefinable, nameOf } from '../tokens.ts';
import { conditional } from './conditionals.ts';
import { supplyFamily, type Family } from './declare.ts';
import { detokenize } from './expansion.ts';
import { declareStrings } from './pdf-strings.ts';
import { declareRandomNumbers } from './random-numbers.ts';

const PARAMETERS = {
  count: `pdfmajorversion pdfdecimaldigits pdfpkresolution pdfimageresolution pdftracingfonts
    pdfinclusionerrorlevel pdfsuppresswarningpagegroup pdfsuppressptexinfo pdfinfoomitdate
    pdfadjustinterwordglue pdfprependkern pdfappendkern pdfuniqueresname pdfoutput pdfcompresslevel
    pdfobjcompresslevel pdfminorversion pdfadjustspacing pdfprotrudechars pdfgentounicode pdfdraftmode
    pdfforcepagebox pdfgamma pdfimageapplygamma pdfimagegamma pdfimagehicolor pdfinclusioncopyfonts
    pdfmovechars pdfomitcharset pdfomitinfodict pdfomitprocset pdfoptionalwaysusepdfpagebox
    pdfoptionpdfinclusionerrorlevel pdfoptionpdfminorversion pdfpagebox pdfsuppresswarningdupdest
    pdfsuppresswarningdupmap`,
  dimen: `pdflinkmargin pdfdestmargin pdfthreadmargin pdfpxdimen pdfpagewidth pdfpageheight pdfhorigin
    pdfvorigin pdfeachlinedepth pdfeachlineheight pdffirstlineheight pdflastlinedepth pdfignoreddimen`,
  toks: 'pdfpageattr pdfpagesattr pdfpageresources pdfpkmode',
} as const;

/** The timer runs by the work done, so that a document gives the same pages each time. */
const STEPS_A_SECOND = 300_000_000;

/** Reads the specifications, such as `attr {…} width 1cm`, that many of pdfTeX's commands take. */
export function skipSpecification(engine: Engine): void {
  const take = (keywords: string): boolean =>
    keywords.split(' ').some((word) => takeKeyword(engine, word));
  for (;;) {
    if (take('attr resources named name user file')) readGeneralText(engine);
    else if (take('width height depth')) readDimen(engine);
    else if (take('num useobjnum count page zoom colorspace')) readInteger(engine);
    else if (
      !take('stream goto thread struct xyz fitbh fitbv fitb fith fitv fitr fit direct newwindow') &&
      !take('nonewwindow mediabox cropbox bleedbox trimbox artbox')
    )
      return;
  }
}

function pagesOf(engine: Engine, picture: string): number {
  const bytes = engine.host.findBytes?.(picture, 'tex');
  return (bytes && countPages(Buffer.from(bytes))) ?? 1;
}

function declareObjects(family: Family): void {
  const { engine } = family;
  const text = (): unknown => readGeneralText(engine);
  const number = (): number => readInteger(engine);
  const latest = new Map<string, number>();
  let objects = 0;
  let picture = '';
  const readObject = (kind: string): void => {
    latest.set(`pdflast${kind}`, ++objects);
    if (takeKeyword(engine, 'reserveobjnum')) return;
    skipSpecification(engine);
    if (kind === 'xform') number();
    else if (kind === 'ximage') picture = detokenize(engine, readExpandedText(engine));
    else if (kind !== 'link') text();
  };
  family.values('count', 'pdflastximagepages', () => pagesOf(engine, picture));
  family.values(
    'count',
    'pdflastobj pdflastxform pdflastximage pdflastannot pdflastlink',
    (name) => latest.get(name) ?? 0,
  );
  family.commands('pdfobj pdfxform pdfximage', (name) => readObject(name.slice(3)));
  family.leftOut('pdfannot', 'look', () => readObject('annot'));
  family.leftOut('pdfstartlink', 'look', () => readObject('link'));
  family.leftOut('pdfoutline', 'look', () => readObject('outline'));
  family.leftOut('pdfrefximage pdfrefxform', 'words', number);
  family.leftOut('pdfsetmatrix', 'look', text);
  family.leftOut('pdfliteral', 'look', () => [
    takeKeyword(engine, 'direct') || takeKeyword(engine, 'page'),
    text(),
  ]);
  family.leftOut('pdfcolorstack', 'look', () => {
    number();
    if (takeKeyword(engine, 'set') || takeKeyword(engine, 'push')) text();
    else if (!takeKeyword(engine, 'pop')) takeKeyword(engine, 'current');
  });
  let stacks = 0;
  family.texts('pdfcolorstackinit', () => {
    for (const keyword of ['page', 'direct', 'page']) takeKeyword(engine, keyword);
    text();
    return ++stacks;
  });
  family.commands('pdfdest pdfthread pdfstartthread', () => skipSpecification(engine));
  family.commands('pdfrefobj pdfsnapycomp', number);
  family.commands('pdfsnapy', () => readDimen(engine));
  family.commands(
    'pdfinfo pdfnames pdftrailer pdftrailerid pdfmapfile pdfmapline pdfspacefont',
    text,
  );
  family.commands('pdfglyphtounicode', () => [text(), text()]);
  family.commands('pdfcatalog', () => [
    text(),
    takeKeyword(engine, 'openaction') && skipSpecification(engine),
  ]);
  family.commands(
    `pdfsavepos pdfendlink pdfsave pdfrestore pdfinterwordspaceon pdfinterwordspaceoff pdffakespace
    pdfendthread pdfrunninglinkon pdfrunninglinkoff pdfsnaprefpoint`,
    () => {},
  );
  family.texts('pdfpageref pdfxformname', number);
  family.texts('pdfinsertht', () => (number(), '0pt'));
  family.texts('pdfximagebbox', () => (number(), number(), '0.0pt'));
  family.values(
    'count',
    'pdflastximagecolordepth pdfretval pdfshellescape pdflastxpos pdflastypos',
    () => 0,
  );
}

function declarePrimitiveAccess(family: Family): void {
  const { engine } = family;
  family.add('ifpdfprimitive', (name) =>
    conditional(engine, name, () => {
      const token = engine.next();
      const meaning = engine.meaningOf(token);
      return meaning !== undefined && meaning === engine.primitives.get(nameOf(token));
    }),
  );
  family.expandables('pdfprimitive', () => {
    const token = engine.next();
    const original = isDefinable(token) ? engine.primitives.tokenFor(nameOf(token)) : undefined;
    if (original !== undefined && !engine.expandOnce(original)) engine.back(original);
  });
}

export function installPdfTex(engine: Engine): void {
  supplyFamily(
    engine,
    /^(?:(?:if)?pdf[a-z]+|(?:[lr]p|ef|tag|[ks][nth][ab][sc])code|letterspacefont)$/,
    (family) => {
      for (const type of ['count', 'dimen', 'toks'] as const)
        family.parameters(type, PARAMETERS[type]);
      family.values('count', 'pdftexversion', () => 140);
      family.texts('pdftexrevision', () => 25);
      family.texts('pdftexbanner', () => 'This is pdfTeX, as Sidehead answers for it');
      let timerStart = 0;
      family.commands('pdfresettimer', () => (timerStart = engine.budget.work));
      family.values('count', 'pdfelapsedtime', () =>
        Math.floor(((engine.budget.work - timerStart) / STEPS_A_SECOND) * POINT),
      );
      declareRandomNumbers(family);
      declareStrings(family);
      declareObjects(family);
      declarePrimitiveAccess(family);
      declarePdfFonts(family);
    },
  );
}
