import { FILE_HEADERS_ONLY, formatPatch, type StructuredPatchHunk } from 'diff';

const CONTEXT_LINES = 3;

/** A line with its line end: kept, removed or added. */
type Step = [sign: ' ' | '-' | '+', text: string];

/** A source whose untouched lines keep their bytes, line ends included. */
export class EditedSource {
  private readonly lines: string[];
  private readonly lineEnd: string;
  private readonly removed = new Set<number>();
  /** New lines, by the number of the line that they follow. */
  private readonly additions = new Map<number, string[]>();

  constructor(source: string) {
    this.lineEnd = /\r\n?|\n/.exec(source)?.[0] ?? '\n';
    this.lines = source.match(/[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n/g) ?? [];
  }

  get isChanged(): boolean {
    return this.removed.size + this.additions.size > 0;
  }

  isEmpty(line: number): boolean {
    return this.lines[line - 1]?.trim() === '';
  }

  remove(line: number): void {
    this.removed.add(line);
  }

  addAfter(line: number, texts: string[]): void {
    const added = this.additions.get(line) ?? [];
    for (const text of texts) added.push(text + this.lineEnd);
    this.additions.set(line, added);
  }

  toString(): string {
    return this.steps()
      .map(([sign, text]) => (sign === '-' ? '' : text))
      .join('');
  }

  /** Made from the edits themselves: comparing the two texts would take quadratic time. */
  unifiedDiff(name: string): string {
    const steps = this.steps();
    const hunks: StructuredPatchHunk[] = [];
    const next = { oldStart: 1, newStart: 1 };
    let hunk: StructuredPatchHunk | undefined;
    steps.forEach(([sign, text], at) => {
      const near = steps.slice(Math.max(at - CONTEXT_LINES, 0), at + CONTEXT_LINES + 1);
      const [inOld, inNew] = [Number(sign !== '+'), Number(sign !== '-')];
      if (near.every(([other]) => other === ' ')) hunk = undefined;
      else {
        if (!hunk) hunks.push((hunk = { ...next, oldLines: 0, newLines: 0, lines: [] }));
        hunk.oldLines += inOld;
        hunk.newLines += inNew;
        if (text.endsWith('\n')) hunk.lines.push(sign + text.slice(0, -1));
        else hunk.lines.push(sign + text, '\\ No newline at end of file');
      }
      next.oldStart += inOld;
      next.newStart += inNew;
    });
    const headers = {
      oldFileName: name,
      newFileName: name,
      oldHeader: undefined,
      newHeader: undefined,
    };
    return formatPatch({ ...headers, hunks }, FILE_HEADERS_ONLY);
  }

  private steps(): Step[] {
    const added = (line: number): Step[] =>
      this.additions.get(line)?.map((text) => ['+', text]) ?? [];
    const rest = this.lines.flatMap((text, index): Step[] => {
      const following = added(index + 1);
      if (this.removed.has(index + 1)) return [['-', text], ...following];
      if (following.length === 0 || /[\r\n]$/.test(text)) return [[' ', text], ...following];
      return [['-', text], ['+', text + this.lineEnd], ...following];
    });
    return [...added(0), ...rest];
  }
}
