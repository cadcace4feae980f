// pdfkit packs small objects into streams. A long manual has 200,000 of them, for which its own
// bookkeeping takes too much time and memory.

type Location = [stream: number, index: number];

export interface ObjectStreams {
  pending: { id: number; body: string }[];
  locations: { get(id: number): Location | undefined };
  add(object: { id: number; data: unknown }): void;
  flush(): void;
}

type NewStream = (dictionary: object) => { id: number; end(bytes: Uint8Array): void };

/** Replaces the writing of a stream, and the record of each object's place. The bytes stay the same. */
export function makeLean(streams: ObjectStreams, newStream: NewStream): void {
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
    const stream = newStream({ Type: 'ObjStm', N: objects.length, First: header.length + 1 });
    if (2 * stream.id > places.length) {
      const known = places;
      (places = new Int32Array(4 * stream.id)).set(known);
    }
    let text = header;
    objects.forEach(({ id, body }, index) => {
      text += `\n${body}`;
      places[2 * id] = stream.id;
      places[2 * id + 1] = index;
    });
    stream.end(Buffer.from(text, 'latin1'));
  };
}
