// Reads TeX's font metric (.tfm) files.

/** Lengths are in 2^20ths of the font's size. */
export interface CharacterMetrics {
  wd: number;
  ht: number;
  dp: number;
  ic: number;
}

export interface FontMetrics {
  /** In 2^20ths of a point. */
  designSize: number;
  parameters: number[];
  character(code: number): CharacterMetrics | undefined;
}

const WORD = 4;
const COUNTS = 12;

/** Nothing if the file is damaged. */
export function readMetrics(bytes: Uint8Array): FontMetrics | undefined {
  if (bytes.length < 2 * COUNTS + 2 * WORD) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const count = (index: number): number => view.getUint16(2 * index);
  const [length, header, first, last] = [count(0), count(1), count(2), count(3)];
  if (length * WORD > bytes.length || count(11) > length) return undefined;
  const word = (index: number): number =>
    index >= 0 && index < length ? view.getInt32(index * WORD) : 0;
  const characters = COUNTS / 2 + header;
  const widths = characters + last - first + 1;
  const heights = widths + count(4);
  const depths = heights + count(5);
  const italics = depths + count(6);
  return {
    designSize: word(COUNTS / 2 + 1),
    parameters: Array.from({ length: count(11) }, (_, i) => word(length - count(11) + i)),
    character(code) {
      const indexes = code >= first && code <= last ? word(characters + code - first) : 0;
      if (indexes >>> 24 === 0) return undefined;
      return {
        wd: word(widths + (indexes >>> 24)),
        ht: word(heights + ((indexes >>> 20) & 15)),
        dp: word(depths + ((indexes >>> 16) & 15)),
        ic: word(italics + ((indexes >>> 10) & 63)),
      };
    },
  };
}
