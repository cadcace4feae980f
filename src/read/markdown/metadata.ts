import { createRequire } from 'node:module';
import type { VFile } from 'vfile';
import { report } from '../../messages/report.ts';

/** What a title block or front matter says. */
export interface Metadata {
  title?: string;
  subtitle?: string;
  authors: string[];
  date?: string;
  section?: string;
  header?: string;
  footer?: string;
  language?: string;
}

export interface TitledText {
  metadata: Metadata;
  /** The text with a title block blanked out, so that lines keep their numbers. */
  body: string;
}

/** pandoc's three `%` lines: title, authors and date. An indented line continues the one before. */
export function takeTitleBlock(text: string): TitledText {
  const fields: string[][] = [];
  const lines = text.split('\n');
  const first = lines.findIndex((line) => line.trim() !== '');
  for (let i = first; i >= 0 && i < lines.length; i++) {
    const line = lines[i] as string;
    if (line.startsWith('%') && fields.length < 3) fields.push([line.slice(1).trim()]);
    else if (fields.length > 0 && /^[ \t]+\S/.test(line)) fields.at(-1)?.push(line.trim());
    else break;
    lines[i] = '';
  }
  const [title, authors = [], date] = fields;
  const metadata: Metadata = {
    title: title?.join(' ').trim() || undefined,
    authors: authors.flatMap((line) => line.split(';').map((name) => name.trim())).filter(Boolean),
    date: date?.join(' ').trim() || undefined,
  };
  return { metadata, body: lines.join('\n') };
}

/** remark-frontmatter wants `---` on the very first line, and does not know `...` for the end. */
export function prepareFrontMatter(text: string): string {
  const [opening, blankLines = ''] = /^(\n*)---[ \t]*\n(?=[\w#])/.exec(text) ?? [];
  if (!opening) return text;
  const rest = text.slice(opening.length);
  const end = /\n(?:---|\.\.\.)[ \t]*(?:\n|$)/.exec(rest)?.index;
  if (end === undefined) return text;
  return `---\n${blankLines}${rest.slice(0, end)}\n---${rest.slice(end + 4)}`;
}

function scalar(value: unknown): string | undefined {
  if (value instanceof Map) return scalar(value.get('name'));
  return (typeof value === 'string' && value.trim()) || undefined;
}

/** Undefined where the text between the rules is not a YAML mapping, and so is to be shown. */
export function readFrontMatter(source: string, file: VFile): Metadata | undefined {
  const yaml = createRequire(import.meta.url)('yaml') as typeof import('yaml');
  let fields: unknown;
  try {
    // The failsafe schema leaves `1.10` and `2024-01-05` as they were written.
    const options = { schema: 'failsafe', mapAsMap: true, uniqueKeys: false } as const;
    fields = yaml.parse(source, { ...options, logLevel: 'error' }) ?? new Map();
  } catch (error) {
    const { message, linePos } = error as import('yaml').YAMLError;
    const place = { line: (linePos?.[0].line ?? 0) + 1, column: linePos?.[0].col ?? 1 };
    report(file, 'front-matter-invalid', { cause: message.split(' at line ')[0] ?? '' }, place);
  }
  if (!(fields instanceof Map)) return undefined;
  const field = (...keys: string[]): string | undefined =>
    keys.map((key) => scalar(fields.get(key))).find(Boolean);
  return {
    title: field('title'),
    subtitle: field('subtitle'),
    authors: [fields.get('author') ?? fields.get('authors')]
      .flat()
      .flatMap((author) => scalar(author) ?? []),
    date: field('date'),
    section: field('section'),
    header: field('header', 'manual'),
    footer: field('footer', 'organization', 'version'),
    language: field('lang'),
  };
}
