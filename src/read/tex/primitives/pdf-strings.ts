// pdfTeX's primitives on strings and files.
import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import { readExpandedText, takeKeyword } from '../arguments.ts';
import type { Engine } from '../engine.ts';
import { readInteger } from '../numbers.ts';
import type { Family } from './declare.ts';
import { detokenize } from './expansion.ts';

const require = createRequire(import.meta.url);

export function readString(engine: Engine): string {
  const text = detokenize(engine, readExpandedText(engine));
  engine.spend(text.length);
  return text;
}

const hex = (bytes: Buffer): string => bytes.toString('hex').toUpperCase();

function escaped(text: string, special: RegExp, escape: (byte: number) => string): string {
  return text.replace(special, (found) => Array.from(Buffer.from(found), escape).join(''));
}

const POSIX_CLASSES = new Map(
  Object.entries({
    alnum: 'A-Za-z0-9',
    alpha: 'A-Za-z',
    blank: ' \\t',
    cntrl: '\\0-\\x1f',
    digit: '0-9',
    graph: '!-~',
    lower: 'a-z',
    print: ' -~',
    punct: '!-/:-@\\[-`{-~',
    space: '\\s',
    upper: 'A-Z',
    xdigit: '0-9A-Fa-f',
  }),
);
const MATCH_MILLISECONDS = 1000;
const MATCH_WORK = 10_000;

/** Each group's place and text; or nothing if the pattern is wrong. */
function match(engine: Engine, pattern: string, text: string, flags: string): string[] | undefined {
  const { runInThisContext } = require('node:vm') as typeof import('node:vm');
  const source = pattern.replace(
    /\[:(\w+):\]/g,
    (all, name: string) => POSIX_CLASSES.get(name) ?? all,
  );
  const code = `new RegExp(${JSON.stringify(source)}, 'ds${flags}').exec(${JSON.stringify(text)})`;
  engine.spend(MATCH_WORK);
  try {
    // Only a script can be stopped, and a pattern may take for ever.
    const found = runInThisContext(code, { timeout: MATCH_MILLISECONDS }) as RegExpExecArray | null;
    return (found ?? []).map((group, i) => `${found?.indices?.[i]?.[0] ?? -1}->${group ?? ''}`);
  } catch (error) {
    return error instanceof SyntaxError
      ? undefined
      : engine.exceed('a pattern takes too long', true);
  }
}

function declareMatching(family: Family): void {
  const { engine } = family;
  let groups: string[] = [];
  family.texts('pdfmatch', () => {
    const flags = takeKeyword(engine, 'icase') ? 'i' : '';
    const count = takeKeyword(engine, 'subcount') ? readInteger(engine) : -1;
    const found = match(engine, readString(engine), readString(engine), flags);
    groups = found?.slice(0, count < 0 ? 10 : count) ?? [];
    return found ? Math.min(found.length, 1) : -1;
  });
  family.texts('pdflastmatch', () => groups[readInteger(engine)] ?? '-1->');
}

function declareFiles(family: Family): void {
  const { engine } = family;
  const readFile = (): Buffer | undefined => {
    const name = readString(engine).replaceAll('"', '');
    const bytes = engine.host.findBytes?.(name, 'tex');
    const text = bytes ? undefined : engine.host.findFile(name)?.text;
    if (bytes) return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    return text === undefined ? undefined : Buffer.from(text);
  };
  family.texts('pdffilesize', () => readFile()?.length ?? '');
  family.texts('pdffiledump', () => {
    const offset = takeKeyword(engine, 'offset') ? Math.max(readInteger(engine), 0) : 0;
    const length = takeKeyword(engine, 'length') ? Math.max(readInteger(engine), 0) : 0;
    const bytes = readFile()?.subarray(offset, offset + length);
    engine.limitLength(2 * (bytes?.length ?? 0));
    return bytes ? hex(bytes) : '';
  });
  family.texts('pdfmdfivesum', () => {
    const contents = takeKeyword(engine, 'file') ? readFile() : readString(engine);
    if (contents === undefined) return '';
    const { createHash } = require('node:crypto') as typeof import('node:crypto');
    return hex(createHash('md5').update(contents).digest());
  });
  const now = (): string => {
    const [year, month, day, time = 0] = ['year', 'month', 'day', 'time'].map((name) =>
      engine.registers.integer(name),
    );
    const parts = [year, month, day, Math.floor(time / 60), time % 60, 0];
    return `D:${parts.map((part) => String(part).padStart(2, '0')).join('')}Z`;
  };
  family.texts('pdfcreationdate', now);
  family.texts('pdffilemoddate', () => (readFile() ? now() : ''));
}

export function declareStrings(family: Family): void {
  const { engine } = family;
  family.texts('pdfstrcmp', () => {
    const first = readString(engine);
    const second = readString(engine);
    return first === second ? 0 : first < second ? -1 : 1;
  });
  family.texts('pdfescapehex', () => hex(Buffer.from(readString(engine))));
  family.texts('pdfunescapehex', () => {
    const digits = readString(engine).replace(/[^0-9a-f]/gi, '');
    const bytes = Buffer.from(`${digits}0`, 'hex');
    return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
  });
  family.texts('pdfescapestring', () =>
    escaped(
      readString(engine).replace(/[\\()]/g, '\\$&'),
      /[^!-~]+/g,
      (byte) => `\\${byte.toString(8).padStart(3, '0')}`,
    ),
  );
  family.texts('pdfescapename', () =>
    escaped(readString(engine), /[^!-~]+|[#%()/<>[\]{}]/g, (byte) =>
      byte ? `#${hex(Buffer.of(byte))}` : '',
    ),
  );
  declareMatching(family);
  declareFiles(family);
}
