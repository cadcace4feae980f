/** What a camera or scanner says of its picture. */
export interface Exif {
  /** From 1 to 8. Above 4, the stored rows are the picture's columns. */
  orientation: number;
  /** Pixels to the inch along and across the stored rows. */
  resolution?: [number, number];
}

const TAGS = { orientation: 0x112, xResolution: 0x11a, yResolution: 0x11b, unit: 0x128 };
const ENTRY_BYTES = 12;
const [INCHES, CENTIMETRES] = [2, 3];
export const CENTIMETRES_PER_INCH = 2.54;

/** Reads the first directory of a TIFF block. What is damaged says nothing. */
export function readExif(block: Buffer): Exif {
  const view = new DataView(block.buffer, block.byteOffset, block.length);
  const little = block[0] === 0x49;
  const short = (at: number): number => (at + 2 <= block.length ? view.getUint16(at, little) : 0);
  const long = (at: number): number => (at + 4 <= block.length ? view.getUint32(at, little) : 0);
  const places = new Map<number, number>();
  const directory = long(4);
  for (let index = 0; index < short(directory); index++) {
    const entry = directory + 2 + index * ENTRY_BYTES;
    places.set(short(entry), entry + 8);
  }
  const placeOf = (tag: number): number => places.get(tag) ?? block.length;
  const unit = short(placeOf(TAGS.unit)) || INCHES;
  const perInch = unit === INCHES ? 1 : unit === CENTIMETRES ? CENTIMETRES_PER_INCH : 0;
  const [x = 0, y = 0] = [TAGS.xResolution, TAGS.yResolution].map((tag) => {
    const at = long(placeOf(tag));
    return at && long(at + 4) ? (perInch * long(at)) / long(at + 4) : 0;
  });
  const orientation = short(placeOf(TAGS.orientation));
  return {
    orientation: orientation >= 1 && orientation <= 8 ? orientation : 1,
    resolution: x >= 1 && y >= 1 ? [x, y] : undefined,
  };
}
