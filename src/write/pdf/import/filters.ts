// The encodings that a page's content may have. Its parts are decoded so that they can be joined.
import { constants, inflateSync } from 'node:zlib';
import type { Value } from './objects.ts';

const [LZW_CLEAR, LZW_END] = [256, 257];
const LZW_WIDEST = 12;

function fromAscii85(bytes: Buffer): Buffer {
  const text = bytes
    .toString('latin1')
    .replace(/~[^]*|\s/g, '')
    .replaceAll('z', '!!!!!');
  const out = Buffer.alloc(4 * Math.ceil(text.length / 5));
  for (let at = 0; at < text.length; at += 5) {
    const digits = Buffer.from(text.slice(at, at + 5).padEnd(5, 'u'), 'latin1');
    out.writeUInt32BE(digits.reduce((sum, digit) => 85 * sum + digit - 33, 0) >>> 0, (4 * at) / 5);
  }
  return out.subarray(0, out.length - ((5 - (text.length % 5)) % 5));
}

function fromLzw(bytes: Buffer, room: number): Buffer {
  let table: string[] = [];
  let [out, previous, bits, count] = ['', '', 0, 0];
  for (const byte of bytes) {
    bits = ((bits << 8) | byte) & 0xffffff;
    count += 8;
    const width = Math.min(Math.floor(Math.log2(LZW_END + table.length + 2)) + 1, LZW_WIDEST);
    if (count < width) continue;
    const code = (bits >> (count -= width)) & ((1 << width) - 1);
    if (code === LZW_END) break;
    if (out.length > room) throw new Error('its page is too large');
    if (code === LZW_CLEAR) [table, previous] = [[], ''];
    else {
      const entry =
        code < LZW_CLEAR
          ? String.fromCharCode(code)
          : (table[code - LZW_END - 1] ?? previous + previous.charAt(0));
      if (previous) table.push(previous + entry.charAt(0));
      out += previous = entry;
    }
  }
  return Buffer.from(out, 'latin1');
}

function fromFlate(bytes: Buffer, room: number): Buffer {
  try {
    return inflateSync(bytes, {
      maxOutputLength: Math.max(room, 1),
      finishFlush: constants.Z_SYNC_FLUSH,
    });
  } catch (error) {
    throw new Error(error instanceof RangeError ? 'its page is too large' : 'the file is damaged');
  }
}

/** The stream without its filters, which may give `room` bytes at most. */
export function decoded(stream: Buffer, filters: readonly Value[], room: number): Buffer {
  return filters.reduce<Buffer>((bytes, filter) => {
    if (filter === '/FlateDecode') return fromFlate(bytes, room);
    if (filter === '/ASCII85Decode') return fromAscii85(bytes);
    if (filter === '/LZWDecode') return fromLzw(bytes, room);
    if (filter === '/ASCIIHexDecode')
      return Buffer.from(bytes.toString().replace(/\s/g, ''), 'hex');
    throw new Error('its page is compressed in an unusual way');
  }, stream);
}
