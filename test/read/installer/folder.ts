import { VFile } from 'vfile';

/** A reading context over files in memory. The first is the document. */
export function folderOf(texts) {
  const known = new Map(Object.entries(texts));
  const [[path, text]] = known;
  const files = {
    exists: (name) => known.has(name),
    siblings: () => [...known.keys()],
    readBytes: (name) => (known.has(name) ? Buffer.from(known.get(name)) : undefined),
    readText: (name) => (known.has(name) ? { path: name, text: known.get(name) } : undefined),
  };
  const today = new Date('2001-02-03T00:00:00Z');
  return { text, context: { file: new VFile({ path }), files, today } };
}
