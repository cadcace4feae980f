// What pdfTeX and e-TeX add, as far as it means anything without boxes and without a PDF.
import { createRequire } from 'node:module';
import {
  expandFully,
  readDefinable,
  readGeneralText,
  skipEquals,
  takeKeyword,
} from '../arguments.ts';
import type { Engine } from '../engine.ts';
import type { Skip } from '../meanings.ts';
import { readDimen, readInteger, readSkip } from '../numbers.ts';
import { nameOf, stringTokens } from '../tokens.ts';
import { defineConditional } from './conditionals.ts';
import { defineAssignment, defineExpandable, definePrimitive, defineQuantity } from './declare.ts';
import { detokenize } from './expansion.ts';

const PARAMETERS = {
  count: `pdfmajorversion pdfdecimaldigits pdfpkresolution pdfimageresolution pdftracingfonts
    pdfinclusionerrorlevel pdfsuppresswarningpagegroup pdfsuppressptexinfo pdfinfoomitdate
    pdfadjustinterwordglue pdfprependkern pdfappendkern pdfuniqueresname TeXXeTstate
    savinghyphcodes predisplaydirection tracingstacklevels`,
  dimen: 'pdflinkmargin pdfdestmargin pdfthreadmargin pdfpxdimen pagefilllstretch',
} as const;

const ALWAYS_ZERO = `pdflastobj pdflastxform pdflastximage pdflastximagepages pdflastannot pdflastlink
  pdflastxpos pdflastypos pdfelapsedtime pdfrandomseed pdfretval`;

/** The document gives the same pages each time, so its random numbers are always the same too. */
function installRandomNumbers(engine: Engine): void {
  const [MULTIPLIER, MODULUS] = [48271, 2 ** 31 - 1];
  let state = MULTIPLIER;
  definePrimitive(
    engine,
    'pdfsetrandomseed',
    () => void (state = Math.abs(readInteger(engine)) % MODULUS || 1),
  );
  defineExpandable(engine, 'pdfuniformdeviate', () => {
    state = (state * MULTIPLIER) % MODULUS;
    return stringTokens(String(Math.trunc((state / MODULUS) * readInteger(engine))));
  });
}

function installStrings(engine: Engine): void {
  const text = (): string => detokenize(engine, expandFully(engine, readGeneralText(engine)));
  const convert = (name: string, result: () => string): void =>
    defineExpandable(engine, name, () => stringTokens(result()));
  const fileText = (): string | undefined => engine.host.findFile(text())?.text;
  convert('pdfescapehex', () => Buffer.from(text()).toString('hex').toUpperCase());
  convert('pdfunescapehex', () => Buffer.from(text(), 'hex').toString());
  convert('pdfescapestring', () =>
    text()
      .replace(/[\\()]/g, '\\$&')
      .replaceAll(' ', '\\040'),
  );
  convert('pdfescapename', () =>
    text().replace(
      /[ #%()/<>[\]{}]/g,
      (special) => `#${special.charCodeAt(0).toString(16).toUpperCase()}`,
    ),
  );
  convert('pdffilesize', () => {
    const contents = fileText();
    return contents === undefined ? '' : String(Buffer.byteLength(contents));
  });
  convert('pdfmdfivesum', () => {
    const contents = takeKeyword(engine, 'file') ? fileText() : text();
    if (contents === undefined) return '';
    const { createHash } = createRequire(import.meta.url)(
      'node:crypto',
    ) as typeof import('node:crypto');
    return createHash('md5').update(contents).digest('hex').toUpperCase();
  });
  const now = (): string => {
    const [year, month, day, time = 0] = ['year', 'month', 'day', 'time'].map((name) =>
      engine.registers.integer(name),
    );
    const parts = [year, month, day, Math.floor(time / 60), time % 60, 0];
    return `D:${parts.map((part) => String(part).padStart(2, '0')).join('')}Z`;
  };
  convert('pdfcreationdate', now);
  convert('pdffilemoddate', () => (fileText() === undefined ? '' : now()));
  convert('pdftexrevision', () => '25');
  convert('pdftexbanner', () => 'Sidehead');
  for (const name of ['topmark', 'firstmark', 'botmark', 'splitfirstmark', 'splitbotmark']) {
    convert(name, () => '');
    convert(`${name}s`, () => (readInteger(engine), ''));
  }
}

/** Reads the specifications, such as `attr {…} width 1cm`, that many of pdfTeX's commands take. */
function skipSpecification(engine: Engine): void {
  const take = (keywords: string): boolean =>
    keywords.split(' ').some((word) => takeKeyword(engine, word));
  for (;;) {
    if (take('attr resources name user file')) readGeneralText(engine);
    else if (take('width height depth')) readDimen(engine);
    else if (take('num useobjnum count page zoom')) readInteger(engine);
    else if (!take('stream goto xyz fitbh fitbv fitb fith fitv fitr fit direct newwindow')) return;
  }
}

function installObjects(engine: Engine): void {
  const define = (names: string, read: () => unknown): void => {
    for (const name of names.split(' ')) definePrimitive(engine, name, () => void read());
  };
  define(
    'pdfsavepos pdfendlink pdfsave pdfrestore pdfresettimer pdfinterwordspaceon beginL endL beginR endR',
    () => {},
  );
  define('pdfnames pdftrailer pdftrailerid pdfmapfile pdfmapline pdfsetmatrix', () =>
    readGeneralText(engine),
  );
  define('pdfglyphtounicode', () => [readGeneralText(engine), readGeneralText(engine)]);
  define('pdfrefobj pdfrefxform pdfrefximage setlanguage showbox', () => readInteger(engine));
  define('pdfdest pdfstartlink', () => skipSpecification(engine));
  define('pdfxform', () => [skipSpecification(engine), readInteger(engine)]);
  define('marks', () => [readInteger(engine), readGeneralText(engine)]);
  define('pdfobj pdfannot pdfximage pdfoutline', () => {
    if (takeKeyword(engine, 'reserveobjnum')) return;
    skipSpecification(engine);
    readGeneralText(engine);
  });
  for (const name of ['interline', 'club', 'widow', 'displaywidow']) {
    defineAssignment(engine, `${name}penalties`, () => {
      skipEquals(engine);
      for (let count = Math.min(readInteger(engine), 1000); count > 0; count--) readInteger(engine);
    });
  }
}

export function installPdfTex(engine: Engine): void {
  for (const type of ['count', 'dimen'] as const) {
    for (const name of PARAMETERS[type].split(/\s+/))
      engine.define(name, engine.registers.named(type, name));
  }
  for (const name of ALWAYS_ZERO.split(/\s+/))
    defineQuantity(engine, name, () => ({ type: 'count', value: 0 }));
  defineQuantity(engine, 'lastnodetype', () => ({ type: 'count', value: -1 }));
  for (const part of ['stretch', 'shrink'] as const) {
    const glue = (): Skip => readSkip(engine);
    defineQuantity(engine, `glue${part}`, () => ({ type: 'dimen', value: glue()[part] }));
    defineQuantity(engine, `glue${part}order`, () => ({
      type: 'count',
      value: glue()[`${part}Order`],
    }));
  }
  defineConditional(
    engine,
    'iffontchar',
    () => [engine.nextExpanded(), readInteger(engine)].length > 0,
  );
  defineConditional(engine, 'ifpdfprimitive', () => {
    const token = readDefinable(engine);
    const meaning = token === undefined ? undefined : engine.meaningOf(token);
    return (
      meaning !== undefined &&
      'name' in meaning &&
      !('bound' in meaning) &&
      meaning.name === nameOf(token ?? 0)
    );
  });
  // No font is at hand, so every character has the size of a typical capital, in ems.
  for (const [name, ems] of Object.entries({ wd: 0.7, ht: 0.68, dp: 0, ic: 0 })) {
    defineQuantity(engine, `fontchar${name}`, () => {
      engine.nextExpanded();
      readInteger(engine);
      return { type: 'dimen', value: Math.round(ems * engine.host.fontUnit('em')) };
    });
  }
  definePrimitive(engine, 'pdfprimitive', () => {});
  installRandomNumbers(engine);
  installStrings(engine);
  installObjects(engine);
}
