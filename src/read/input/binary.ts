const SAMPLE_BYTES = 8192;
const CONTROL_SHARE = 0.1;

const SIGNATURES: [start: string, kind: string][] = [
  ['%PDF-', 'PDF'],
  ['\xf7\x02', 'DVI'],
  ['\x1f\x8b', 'gzip'],
  ['\x1f\x9d', 'compress'],
  ['PK\x03\x04', 'zip, or an office document'],
  ['\x89PNG', 'PNG'],
  ['\xff\xd8\xff', 'JPEG'],
  ['\x7fELF', 'a program'],
];

/** The Unicode form of more than one byte a unit that a mark, or the zeros of ASCII, give away. */
export function wideEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, 4);
  if (start === '\xff\xfe\0\0') return 'utf32le';
  if (start === '\0\0\xfe\xff') return 'utf32be';
  if (start.startsWith('\xff\xfe')) return 'utf16le';
  if (start.startsWith('\xfe\xff')) return 'utf16be';
  if (!bytes.subarray(0, SAMPLE_BYTES).includes(0)) return undefined;
  const units = Math.min(bytes.length, SAMPLE_BYTES) >> 1;
  let little = 0;
  let big = 0;
  for (let i = 0; i < 2 * units; i += 2) {
    if (bytes[i] !== 0 && bytes[i + 1] === 0) little++;
    if (bytes[i] === 0 && bytes[i + 1] !== 0) big++;
  }
  if (little > units / 2 && big < units / 20) return 'utf16le';
  if (big > units / 2 && little < units / 20) return 'utf16be';
  return undefined;
}

/** What kind of binary file this is, or `undefined` for a text. */
export function binaryKind(bytes: Buffer): string | undefined {
  const sample = bytes.toString('latin1', 0, SAMPLE_BYTES);
  const known = SIGNATURES.find(([start]) => sample.startsWith(start));
  if (known) return known[1];
  if (wideEncoding(bytes)) return undefined;
  // DOS pads a text with anything at all after its Ctrl-Z.
  const padding = sample.indexOf('\x1a', Math.max(bytes.length - 128, 1));
  const text = padding < 0 ? sample : sample.slice(0, padding);
  const controls = text.match(/[\0-\x08\x0e-\x19\x1c-\x1f]/g)?.length ?? 0;
  const isBinary = controls > text.length * CONTROL_SHARE || (controls > 4 && text.includes('\0'));
  return isBinary ? 'it is full of control characters' : undefined;
}
