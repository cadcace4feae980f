import { parsePatch, type StructuredPatchHunk } from 'diff';
import type { VFile } from 'vfile';
import { refuse, Refusal, report } from '../../messages/report.ts';
import {
  DEFAULT_METAPREFIX,
  selectLines,
  type ExtractedLine,
  type ExtractOptions,
} from '../extract.ts';
import { freshTexReading, reportFaults, scan, splitLines, type ScannedLine } from '../scan.ts';
import { EditedSource } from './edited-source.ts';
import { comparedPart, locate, type Change, type Matching, type Misfit } from './locate.ts';
import { spell, type Neighbour } from './spell.ts';

export interface Patch {
  path: string;
  text: string;
}

export interface BackportOptions extends ExtractOptions {
  matching?: Matching;
}

/** What `diff` prints for equal files: nothing, or only their names. */
function isEmptyDiff(text: string): boolean {
  return text.split('\n').every((line) => /^(?:$|--- |\+\+\+ |diff |Index: |===)/.test(line));
}

function readHunks(patch: Patch, file: VFile): StructuredPatchHunk[] {
  let cause: string;
  try {
    const text = patch.text.replace(/\r\n/g, '\n');
    const files = parsePatch(text).filter(({ hunks }) => hunks.length > 0);
    const hunks = files[0]?.hunks ?? [];
    if (hunks.some(({ oldStart }) => Number.isNaN(oldStart))) cause = 'an @@ line is malformed';
    else if (files.length === 1 || (files.length === 0 && isEmptyDiff(text))) return hunks;
    else cause = files.length === 0 ? 'it has no hunks' : `it changes ${files.length} files`;
  } catch (error) {
    cause = (error as Error).message;
  }
  return refuse(file, 'patch-unreadable', { cause }, { file: patch.path, line: 1, column: 1 });
}

function verbatimTags(lines: ScannedLine[]): Map<ScannedLine, string> {
  const tags = new Map<ScannedLine, string>();
  let tag = '';
  for (const line of lines) {
    if (line.kind === 'fence') tag = line.text.slice('%<<'.length);
    else if (line.kind === 'verbatim') tags.set(line, tag);
  }
  return tags;
}

function applyChanges(
  source: string,
  { lines, extracted, changes }: Fitting,
  metaprefix: string,
): EditedSource {
  const edited = new EditedSource(source);
  const tags = verbatimTags(lines);
  const scanned = new Set(lines.map(({ line }) => line));
  function add(text: string, origin: ScannedLine, after: number): void {
    const neighbour: Neighbour = { origin, tag: tags.get(origin) };
    edited.addAfter(after, spell(text, neighbour, metaprefix));
  }
  for (const { at, removed, added } of changes) {
    const replaced = extracted.slice(at, at + removed).map(({ origin }) => origin);
    for (const { line, text } of replaced) {
      edited.remove(line);
      // Read as TeX does, an empty line stands for the whole run that it starts.
      for (let more = line + 1; text === '' && edited.isEmpty(more) && !scanned.has(more); more++) {
        edited.remove(more);
      }
    }
    const previous = extracted[at - 1]?.origin;
    const next = extracted[at]?.origin;
    // A metacomment may stand in the documentation, which is no place for code.
    const leadsNext =
      !previous || (previous.kind === 'metacomment' && !added[0]?.startsWith(metaprefix));
    added.forEach((text, index) => {
      const model = replaced[index] ?? replaced.at(-1);
      if (model) add(text, model, model.line);
      else if (next && leadsNext) add(text, next, next.line - 1);
      else add(text, previous!, previous!.line);
    });
  }
  return edited;
}

interface Fitting {
  lines: ScannedLine[];
  extracted: ExtractedLine[];
  changes: Change[];
  misfits: Misfit[];
}

function fit(
  hunks: StructuredPatchHunk[],
  lines: ScannedLine[],
  options: BackportOptions,
): Fitting {
  const extracted = selectLines(lines, options);
  const texts = extracted.map(({ text }) => text);
  if (texts.length > 0) return { lines, extracted, ...locate(hunks, texts, comparedPart(options)) };
  const misfits = hunks.map((_, hunk) => ({ hunk, cause: 'has no code to go beside' }));
  return { lines, extracted, changes: [], misfits };
}

/**
 * The source, changed as the patch changes the code extracted from it. Refuses if a guard is broken
 * or any hunk does not fit.
 */
export function backport(
  source: string,
  patch: Patch,
  options: BackportOptions,
  file: VFile,
): EditedSource {
  const { lines, faults } = scan(source, undefined, options.trimLines);
  if (!reportFaults(faults, file)) throw new Refusal('broken guards');
  const hunks = readHunks(patch, file);
  let fitting = fit(hunks, lines, options);
  if (fitting.misfits.length > 0 && options.trimLines !== false) {
    // An installer's files differ in their tabs and empty lines.
    const installed = fit(hunks, scan(source, freshTexReading()).lines, options);
    if (installed.misfits.length < fitting.misfits.length) fitting = installed;
  }
  if (fitting.misfits.length === 0) {
    return applyChanges(source, fitting, options.metaprefix ?? DEFAULT_METAPREFIX);
  }
  const headers = splitLines(patch.text).flatMap((text, at) =>
    text.startsWith('@@') ? [at + 1] : [],
  );
  for (const { hunk, cause } of fitting.misfits) {
    const place = { file: patch.path, line: headers[hunk] ?? 1, column: 1 };
    report(file, 'hunk-misfit', { number: hunk + 1, start: hunks[hunk]!.oldStart, cause }, place);
  }
  throw new Refusal('hunk-misfit');
}
