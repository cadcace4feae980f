import { VFile } from 'vfile';
import { rememberSource } from '../messages/report.ts';
import { expandModule, selector } from './guards.ts';
import { reportFaults, scan, type ScannedLine } from './scan.ts';

export const DEFAULT_METAPREFIX = '%%';

export interface ExtractOptions {
  /** The guard names that are true. */
  guards?: readonly string[];
  /** Replaces the `%%` of metacomments. */
  metaprefix?: string;
  /** False keeps the spaces at the end of each line. */
  trimLines?: boolean;
  /** Starts each line with `PATH:LINE:` and a tab. */
  annotate?: boolean;
  /** The source's name, for messages and annotations. */
  path?: string;
}

export interface ExtractedLine {
  text: string;
  origin: ScannedLine;
}

function codeOf(line: ScannedLine, metaprefix: string): string | undefined {
  switch (line.kind) {
    case 'code':
      return expandModule(line.text.slice(line.guard?.length ?? 0), line.module);
    case 'metacomment':
      return metaprefix + line.text.slice(DEFAULT_METAPREFIX.length);
    case 'verbatim':
      return line.text;
    default:
      return undefined;
  }
}

/** The lines that the guards select, as they are written out. */
export function selectLines(
  lines: ScannedLine[],
  { guards = [], metaprefix = DEFAULT_METAPREFIX }: ExtractOptions,
): ExtractedLine[] {
  const isSelected = selector(guards);
  const selected: ExtractedLine[] = [];
  for (const origin of lines) {
    const text = isSelected(origin) ? codeOf(origin, metaprefix) : undefined;
    if (text !== undefined) selected.push({ text, origin });
  }
  return selected;
}

export function joinLines(lines: ExtractedLine[], options: ExtractOptions = {}): string {
  const path = options.path === undefined ? '' : `${options.path}:`;
  return lines
    .map(({ text, origin }) =>
      options.annotate ? `${path}${origin.line}:\t${text}\n` : `${text}\n`,
    )
    .join('');
}

/**
 * Takes the code out of a docstrip source. The result's `value` is the code, and its `messages`
 * name any broken guards. The value is then empty, since wrong code may get run, unless the only
 * fault is a block left open.
 */
export function extract(source: string, options: ExtractOptions = {}): VFile {
  const file = new VFile({ path: options.path, value: '' });
  const text = source.replace(/^\uFEFF/, '');
  rememberSource(file, text.replace(/\r\n?/g, '\n'));
  const { lines, faults } = scan(text, undefined, options.trimLines);
  if (reportFaults(faults, file)) file.value = joinLines(selectLines(lines, options), options);
  return file;
}
