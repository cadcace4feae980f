// l3str-convert: strings in other encodings, with their bytes escaped in several ways.
import { createRequire } from 'node:module';
import { stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import type { Module } from '../framework/table.ts';

/** Each direction gives its best, and calls `fail` if that is not exact. Bytes are characters. */
interface Coding {
  encode(text: string, fail: () => void): string;
  decode(coded: string, fail: () => void): string;
}

const LATIN_PARTS = [1, 2, 3, 4, 9, 10, 13, 14, 15, 16];
const CHARACTER_WORK = 20;
const REPLACEMENT = '\ufffd';

const hex = (byte: string): string =>
  byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0');
const byteOf = (digits: string, radix = 16): string =>
  String.fromCharCode(Number.parseInt(digits, radix) & 0xff);

const SAME: Coding = { encode: (text) => text, decode: (coded) => coded };

const LIST: Coding = {
  encode: (text) => [...text].map((character) => character.codePointAt(0)).join(','),
  decode: (coded, fail) =>
    coded
      .split(',')
      .filter((item) => item.trim())
      .map(Number)
      .map((code) =>
        Number.isInteger(code) && code >= 0 && code <= 0x10ffff
          ? String.fromCodePoint(code)
          : (fail(), REPLACEMENT),
      )
      .join(''),
};

function encodingNamed(name: string): Coding | undefined {
  if (name === 'clist') return LIST;
  // Sidehead's own strings are Unicode, so what an 8-bit engine calls UTF-8 is native here.
  if (name === '' || name === 'default') return SAME;
  const latin = LATIN_PARTS[Number(/^latin(\d+)$/.exec(name)?.[1]) - 1];
  const known = latin ? `iso8859${latin}` : name;
  const iconv = createRequire(import.meta.url)('iconv-lite') as typeof import('iconv-lite');
  if (!/^(utf(8|16|32)([bl]e)?|iso8859\d+)$/.test(known) || !iconv.encodingExists(known)) {
    return undefined;
  }
  const hasMark = /^utf(16|32)$/.test(known);
  return {
    encode(text, fail) {
      const target = hasMark ? `${known}be` : known;
      const bytes = iconv.encode(text, target, { addBOM: hasMark });
      if (iconv.decode(bytes, target) !== text.replace(/^\ufeff/, '')) fail();
      return bytes.toString('latin1');
    },
    decode(coded, fail) {
      // Characters beyond a byte were typed as they are, and have been decoded with the file.
      if (known === 'utf8' && /[^\0-\xff]/.test(coded)) return coded;
      const order = hasMark ? (coded.startsWith('\xff\xfe') ? 'le' : 'be') : '';
      const text = iconv.decode(Buffer.from(coded, 'latin1'), known + order);
      if (!text.includes(REPLACEMENT)) return text;
      if (known === 'utf8') return coded;
      fail();
      return text;
    },
  };
}

function marked(mark: string, unsafe: RegExp): Coding {
  return {
    encode: (bytes) => bytes.replace(unsafe, (byte) => mark + hex(byte)),
    decode: (coded, fail) =>
      coded.replace(new RegExp(`${mark}([\\da-f]{2})?`, 'gi'), (whole, digits?: string) =>
        digits ? byteOf(digits) : (fail(), whole),
      ),
  };
}

const HEXADECIMAL: Coding = {
  encode: (bytes) => bytes.replace(/./gs, hex),
  decode(coded, fail) {
    if (/[^\da-f ]/i.test(coded)) fail();
    return coded.replace(/[^\da-f]/gi, '').replace(/..?/g, (pair) => byteOf(pair.padEnd(2, '0')));
  },
};

const STRING_ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  '\n': '',
};

const PDF_NAME = /[^!-~]|[#%()/<>[\]{}]/g;

function escapingNamed(name: string): Coding | undefined {
  if (name === '' || name === 'bytes') return SAME;
  if (name === 'hex' || name === 'hexadecimal') return HEXADECIMAL;
  if (name === 'name') return marked('#', PDF_NAME);
  if (name === 'url') return marked('%', /[^\w!'()*./~-]/g);
  if (name !== 'string') return undefined;
  return {
    encode: (bytes) =>
      bytes
        .replace(/[\\()]/g, '\\$&')
        .replace(/[^!-~]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`),
    decode: (coded) =>
      coded.replace(/\\([0-7]{1,3}|.)/gs, (_, escape: string) =>
        /^[0-7]/.test(escape) ? byteOf(escape, 8) : (STRING_ESCAPES[escape] ?? escape),
      ),
  };
}

export const declare: Module = (define, x) => {
  function codings(tokens: Tokens): [encoding: Coding, escaping: Coding] {
    const name = x.text(tokens);
    const [first = '', second = ''] = name
      .toLowerCase()
      .replace(/[^a-z\d/]/g, '')
      .split('/');
    const [encoding, escaping] = [encodingNamed(first), escapingNamed(second)];
    if (!encoding || !escaping) x.misuse(`“${name}” is not a known encoding`);
    const needsBytes = encoding === SAME && escaping !== SAME;
    return [(needsBytes ? encodingNamed('utf8') : encoding) ?? SAME, escaping ?? SAME];
  }

  function convert(name: Token, text: Tokens, from: Tokens, to: Tokens, global: boolean): boolean {
    x.engine.spend(CHARACTER_WORK * (text.length + 50));
    let isExact = true;
    const fail = (): void => void (isExact = false);
    const [[source, unescape], [target, escape]] = [codings(from), codings(to)];
    const plain = source.decode(unescape.decode(x.text(text), fail), fail);
    x.set(name, stringTokens(escape.encode(target.encode(plain, fail), fail)), global);
    return isExact;
  }

  define.protectedConditionals({ 'str_[g]set_convert:Nnnn': convert });
  define.commands({
    'str_[g]set_convert:Nnnn': (...values) => {
      if (!convert(...values)) x.misuse('the string does not fit its encoding');
    },
  });
  define.values({
    'str_convert_pdfname:n': (tokens) =>
      Buffer.from(x.text(tokens))
        .toString('latin1')
        .replace(PDF_NAME, (byte) => `#${hex(byte)}`),
  });
};
