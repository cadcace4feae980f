import { extname } from 'node:path';

/** Which reader a text is for. `source` is any program, to be listed. */
export type InputKind = 'latex' | 'markdown' | 'source' | 'json';

const LATEX_EXTENSIONS = /^\.(tex|ltx|latex|dtx|fdd|drv|lg|pretex)$/;
const MARKDOWN_EXTENSIONS = /^\.(md|markdown|mdown|mkd|ronn?)$/;
/** These say nothing about what is in the file. */
const NEUTRAL_EXTENSIONS = /^(\.(txt|text|doc|eml|msg|mbox|in|bak|old|orig|man|\d\w*))?$/;

const LATEX_LINE =
  /^[% \t]{0,8}\\(documentclass|documentstyle|begin ?\{\w|(sub)*section\b|chapter\b|iffalse\b)/m;
const LATEX_START = /^\s*\\document(class|style)\b/;
const MARKDOWN_LINE = /^(#{1,6} \S|```|={3,}$|% \S{1,80}\(\d\w*\))/m;
const MARKDOWN_FIRST_LINE = /^(#{1,6} \S|---\n)/;

function extensionOf(path: string | undefined): string {
  return extname(path ?? '').toLowerCase();
}

export function kindByName(path: string | undefined): InputKind | undefined {
  if (LATEX_EXTENSIONS.test(extensionOf(path))) return 'latex';
  if (MARKDOWN_EXTENSIONS.test(extensionOf(path))) return 'markdown';
  return undefined;
}

/** The kind of an input, from its extension and then its content. */
export function kindOf(path: string | undefined, text: string): InputKind {
  const named = kindByName(path);
  if (named) return named;
  const extension = extensionOf(path);
  const neutral = NEUTRAL_EXTENSIONS.test(extension);
  const isTree = /^\s*\{/.test(text) && /"type": ?"root"/.test(text);
  if (isTree && (neutral || extension === '.json')) return 'json';
  if (LATEX_START.test(text)) return 'latex';
  if (!neutral || text.startsWith('#!')) return 'source';
  if (LATEX_LINE.test(text) && !MARKDOWN_FIRST_LINE.test(text)) return 'latex';
  // A Makefile's comments look like headings.
  if (MARKDOWN_LINE.test(text) && !/(make|docker)file/i.test(path ?? '')) return 'markdown';
  return path === undefined && /\\[a-zA-Z]{2,40}\{/.test(text) ? 'latex' : 'source';
}

/** Whether a LaTeX text keeps its prose in comments, as a .dtx does. */
export function isLiterate(path: string | undefined, text: string): boolean {
  return /^\.(dtx|fdd)$/.test(extensionOf(path)) || /^% {0,8}\\begin\{macrocode\}/m.test(text);
}
