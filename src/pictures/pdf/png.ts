import { deflateSync, gzipSync } from 'node:zlib';
import { PNG_SIGNATURE } from '../raster.ts';

const [GRAY, RGB] = [0, 2];
const ABOVE_FILTER = 2;

function long(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(name: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(name), data]);
  // Early Node 20 has no `crc32`, but gzip ends in the same checksum.
  const checksum = gzipSync(body, { level: 0 }).subarray(-8).readUInt32LE();
  return Buffer.concat([long(data.length), body, long(checksum)]);
}

function isGray(pixels: Buffer): boolean {
  for (let at = 0; at < pixels.length; at += 4)
    if (pixels[at] !== pixels[at + 1] || pixels[at] !== pixels[at + 2]) return false;
  return true;
}

/** `pixels` are blue, green, red and a spare byte. */
export function encodePng(pixels: Buffer, width: number, height: number): Buffer {
  const channels = isGray(pixels) ? 1 : 3;
  const rows = Buffer.alloc((width * channels + 1) * height);
  const stride = 4 * width;
  for (let y = 0, from = 0, to = 0; y < height; y++) {
    rows[to++] = ABOVE_FILTER;
    for (let x = 0; x < width; x++, from += 4) {
      for (let at = from + channels - 1; at >= from; at--)
        rows[to++] = pixels[at]! - (y > 0 ? pixels[at - stride]! : 0);
    }
  }
  const format = Buffer.from([8, channels === 1 ? GRAY : RGB, 0, 0, 0]);
  return Buffer.concat([
    Buffer.from(PNG_SIGNATURE, 'hex'),
    chunk('IHDR', Buffer.concat([long(width), long(height), format])),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}
