// Cuts a font down to the characters of a page, with HarfBuzz, and packs it as WOFF.
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { packagePath } from '../../package-root.ts';

type Call = (...pointers: number[]) => number;
type HarfBuzz = Record<`hb_${string}` | 'malloc' | 'free' | '_initialize', Call> & {
  memory: WebAssembly.Memory;
};

const WRITABLE = 2;
const NO_HINTING = 1;
const LAYOUT_FEATURES = 6;
/** Small capitals are not among the features that HarfBuzz keeps by itself. */
const MORE_FEATURES = ['smcp', 'c2sc'];
const SFNT = { header: 12, entry: 16 };
const WOFF = { header: 44, entry: 20 };

let harfBuzz: HarfBuzz | undefined;

function loadHarfBuzz(): HarfBuzz {
  const module = new WebAssembly.Module(readFileSync(packagePath('dist/web/subset.wasm')));
  const loaded = new WebAssembly.Instance(module).exports as HarfBuzz;
  loaded._initialize();
  return loaded;
}

/** `undefined` for a font that HarfBuzz cannot take apart. */
function subset(font: Uint8Array, characters: Iterable<number>): Buffer | undefined {
  const hb = (harfBuzz ??= loadHarfBuzz());
  const call = (name: string, ...values: number[]): number => (hb[`hb_${name}`] as Call)(...values);
  const copy = hb.malloc(font.length);
  new Uint8Array(hb.memory.buffer).set(font, copy);
  const blob = call('blob_create', copy, font.length, WRITABLE, 0, 0);
  const face = call('face_create', blob, 0);
  const input = call('subset_input_create_or_fail');
  call('subset_input_set_flags', input, NO_HINTING);
  const features = call('subset_input_set', input, LAYOUT_FEATURES);
  for (const tag of MORE_FEATURES) call('set_add', features, Buffer.from(tag).readUInt32BE());
  const wanted = call('subset_input_unicode_set', input);
  for (const character of characters) call('set_add', wanted, character);
  const cut = call('subset_or_fail', face, input);
  let bytes: Buffer | undefined;
  if (cut !== 0) {
    const result = call('face_reference_blob', cut);
    const [start, length] = [call('blob_get_data', result, 0), call('blob_get_length', result)];
    if (length > 0) bytes = Buffer.from(hb.memory.buffer.slice(start, start + length));
    call('blob_destroy', result);
    call('face_destroy', cut);
  }
  call('subset_input_destroy', input);
  call('face_destroy', face);
  call('blob_destroy', blob);
  hb.free(copy);
  return bytes;
}

const padded = (length: number): number => (length + 3) & ~3;

function asWoff(font: Buffer): Buffer {
  const count = font.readUInt16BE(4);
  const head = Buffer.alloc(WOFF.header + count * WOFF.entry);
  const parts = [head];
  let [size, unpackedSize] = [head.length, SFNT.header + count * SFNT.entry];
  for (let i = 0; i < count; i++) {
    const field = (at: number): number => font.readUInt32BE(SFNT.header + i * SFNT.entry + 4 * at);
    const [tag, checksum, start, length] = [field(0), field(1), field(2), field(3)];
    const table = font.subarray(start, start + length);
    const packed = deflateSync(table);
    const kept = packed.length < length ? packed : table;
    [tag, size, kept.length, length, checksum].forEach((value, at) =>
      head.writeUInt32BE(value, WOFF.header + i * WOFF.entry + 4 * at),
    );
    parts.push(Buffer.concat([kept], padded(kept.length)));
    size += padded(kept.length);
    unpackedSize += padded(length);
  }
  head.write('wOFF');
  font.copy(head, 4, 0, 4);
  head.writeUInt32BE(size, 8);
  head.writeUInt16BE(count, 12);
  head.writeUInt32BE(unpackedSize, 16);
  return Buffer.concat(parts);
}

/** A font that cannot be cut is given whole, for the browser to judge. */
export function subsetAsWoff(font: Buffer, characters: Iterable<number>): Buffer {
  const cut = subset(font, characters);
  return cut ? asWoff(cut) : font;
}
