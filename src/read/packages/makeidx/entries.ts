// Entries for an index or a change history. As in LaTeX, their text is typeset where the list is
// printed, so an entry of a list that is never printed costs nothing and cannot fail.
import type { Place } from '../../../messages/report.ts';
import type { Index, IndexMark, Inline } from '../../../tree/types.ts';
import { unicodePattern } from '../../../unicode-pattern.ts';
import { perDocument } from '../../latex/binding.ts';
import { forReuse, trimInline } from '../../latex/build/reuse.ts';
import type { Code, Latex } from '../../latex/latex.ts';
import { Catcode, sourceText } from '../../tex/tokens.ts';

export type ListKind = 'index' | 'changes';

interface Waiting {
  code: Code;
  into: Inline[];
  place: Place | undefined;
}

interface EntryList {
  /** Set by `\makeindex` and `\makeglossary`; without them LaTeX drops the entries. */
  recording: boolean;
  printed: boolean;
  /** The names of the indexes that have been printed. The main one has none. */
  shown: Set<string | undefined>;
  waiting: Waiting[];
}

const newList = (): EntryList => ({
  recording: false,
  printed: false,
  shown: new Set(),
  waiting: [],
});

export const entryLists = perDocument((): Record<ListKind, EntryList> => ({
  index: newList(),
  changes: newList(),
}));

const PLAIN_WORDS = unicodePattern(String.raw`^[\p{L}\d .,:;()/*+=]*$`);

/** Reads text as it would be read back from makeindex's output, so that `\verb` works in it. */
function reread({ engine }: Latex, text: string): void {
  engine.setCatcode('@', Catcode.letter);
  engine.setCatcode('%', Catcode.other);
  if (text.split('|').length % 2 === 0) engine.setCatcode('|', Catcode.other);
  engine.run(engine.sourceOf(text));
}

function typeset(latex: Latex, { code, into, place }: Waiting): void {
  if (typeof code === 'string' && PLAIN_WORDS(code).test(code)) {
    into.push({ type: 'text', value: code.trim() });
    return;
  }
  const tokens = typeof code === 'string' ? [latex.action(() => reread(latex, code))] : code;
  let cause: string | undefined;
  const nodes = latex.filters.divert(
    ({ id, fields }) => void (cause ??= [id, ...Object.values(fields)].slice(0, 2).join(' ')),
    () => latex.inline(tokens, latex.normalStyle),
  );
  for (const node of trimInline(forReuse(nodes))) into.push(node);
  if (cause) latex.report('faulty-entry', { cause }, place);
}

/** The nodes `into`, which get `code` added to them by the time the list is printed. */
export function entryText(latex: Latex, kind: ListKind, code: Code, into: Inline[] = []): Inline[] {
  const list = entryLists(latex)[kind];
  const waiting = { code, into, place: latex.engine.input.place };
  if (list.printed) typeset(latex, waiting);
  else list.waiting.push(waiting);
  return into;
}

export function isIndexing(latex: Latex): boolean {
  return entryLists(latex).index.recording;
}

export function addIndexMark(latex: Latex, fields: Omit<IndexMark, 'type'>): void {
  if (isIndexing(latex)) latex.tree.mark({ type: 'indexMark', ...fields });
}

/** Prints a list once, after its heading and whatever else `prologue` sets. */
export function printEntries(
  latex: Latex,
  kind: ListKind,
  columns: number,
  prologue: Code,
  name?: string,
): void {
  const list = entryLists(latex)[kind];
  if (list.shown.has(name) || !list.recording) return;
  list.shown.add(name);
  // Commands that index their argument must add nothing from inside an entry.
  list.recording = false;
  for (const waiting of list.waiting.splice(0)) typeset(latex, waiting);
  list.recording = list.printed = true;
  latex.tree.endParagraph();
  const blocks = latex.blocks(prologue);
  for (const block of blocks) latex.tree.block(block);
  const index: Index = { type: 'index', kind, columns, prologue: blocks.length, children: [] };
  if (name) index.name = name;
  latex.tree.block(index);
}

/** The entries of a list that was never printed keep their source as their text. */
export function settleEntries(latex: Latex): void {
  for (const { waiting } of Object.values(entryLists(latex))) {
    for (const { code, into } of waiting.splice(0)) {
      into.push({ type: 'text', value: typeof code === 'string' ? code : sourceText(code) });
    }
  }
}
