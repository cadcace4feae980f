// pdfkit packs small objects into streams. A long manual has 200,000 of them, for which its own
// bookkeeping takes too much time and memory.
import { deflateSync } from 'node:zlib';

type Location = [stream: number, index: number];

export interface ObjectStreams {
  pending: { id: number; body: string }[];
  locations: { get(id: number): Location | undefined };
  add(object: { id: number; data: unknown }): void;
  flush(): void;
}

/** Writes a stream whose bytes are compressed, and gives its number. */
type WriteStream = (dictionary: object, bytes: Uint8Array) => number;

/** Replaces the writing of a stream, and the record of each object's place. The bytes stay the same. */
export function makeLean(streams: ObjectStreams, writeStream: WriteStream): void {
  let places = new Int32Array(4096);
  streams.locations = {
    get: (id) => (places[2 * id] ? [places[2 * id]!, places[2 * id + 1]!] : undefined),
  };
  streams.flush = (): void => {
    const objects = streams.pending;
    if (objects.length === 0) return;
    streams.pending = [];
    let length = 0;
    let header = '';
    for (const { id, body } of objects) {
      header += `${header && ' '}${id} ${length}`;
      length += body.length + 1;
    }
    let text = header;
    for (const { body } of objects) text += `\n${body}`;
    const dictionary = { Type: 'ObjStm', N: objects.length, First: header.length + 1 };
    const stream = writeStream(dictionary, deflateSync(Buffer.from(text, 'latin1')));
    if (2 * stream > places.length) {
      const known = places;
      (places = new Int32Array(4 * stream)).set(known);
    }
    objects.forEach(({ id }, index) => {
      places[2 * id] = stream;
      places[2 * id + 1] = index;
    });
  };
}
