import type { VFile } from 'vfile';
import { fileNamer, isManualSection } from '../../file-names.ts';
import { report } from '../../messages/report.ts';
import { plainText } from '../../tree/plain-text.ts';
import { headOf } from '../../tree/side-sections.ts';
import type {
  Block,
  FootnoteDefinition,
  Manpage,
  Node,
  Root,
  SideSection,
} from '../../tree/types.ts';
import { isMark, walk } from '../../tree/walk.ts';
import { belowHeading, flowLines, taggedLines } from './blocks.ts';
import { manDate } from './date.ts';
import { escapeForWhatis, escapeText, protectLine, quoted } from './escape.ts';
import { textOf, type PageState } from './inlines.ts';
import { pagesOf, type Page } from './pages.ts';

export interface ManOptions {
  file: VFile;
  /** For a page that gives no date. */
  date?: Date;
}

export interface ManFile {
  name: string;
  section: string;
  text: string;
}

/** The NAME section, taken apart. */
interface Summary {
  names: string;
  purpose: string;
  rest: Block[];
}

const NAME_HEAD = /^(?:names?|nom|nombre|nome|naam|bezeichnung|nazwa|имя|名前|名称):?$/i;
const NOTE_WIDTH = 5;

function isNameSection(block: Block): block is SideSection {
  return block.type === 'sideSection' && NAME_HEAD.test(headOf(block));
}

function summaryOf(state: PageState, page: Manpage, section?: SideSection): Summary {
  const blocks = section?.children.slice(1).filter((block) => !isMark(block)) ?? [];
  const first = blocks.find((block) => block.type === 'paragraph');
  const line = textOf(state, first?.children ?? []).replace(/\s+/g, ' ');
  const dash = / [-–—−]{1,3} | ?— ?/.exec(line);
  const names = dash ? line.slice(0, dash.index) : '';
  // A dash far into a sentence is punctuation.
  const isNamed = dash && names.split(',').every((name) => name.trim().split(' ').length <= 3);
  // With no dash, the name may open a sentence: `kettle boils water`.
  const [opening = ''] = /^\S+?(?:\(\w+\))?:? /.exec(line) ?? [];
  const isOpening =
    opening.replace(/(?:\(\w+\))?:? $/, '').toLowerCase() === page.module.toLowerCase();
  const purpose = line.slice(
    isNamed ? dash.index + dash[0].length : isOpening ? opening.length : 0,
  );
  return {
    names: (isNamed && names) || page.module,
    purpose: purpose || page.title || page.module,
    rest: blocks.filter((block) => block !== first),
  };
}

/** The footnote marks and margin notes of a head, which its plain text lacks. */
function notesIn(state: PageState, head: Node | undefined): string {
  const notes: Node[] = [];
  if (!head) return '';
  walk(head, (node) => {
    const isNote = node.type === 'footnoteReference' || node.type === 'marginNote';
    if (isNote) notes.push(node);
    return !isNote;
  });
  return notes.length > 0 ? ` ${textOf(state, notes)}` : '';
}

/** A section's title in capitals, but for its code and variables, whose case has meaning. */
function inCapitals(node: Node): Node {
  if (node.type === 'text') return { ...node, value: node.value.toUpperCase() };
  const keepsCase =
    node.type === 'variable' ||
    node.type === 'manReference' ||
    (node.type === 'styled' && node.family === 'mono');
  if (keepsCase || !('children' in node) || !node.children) return node;
  return { ...node, children: node.children.map(inCapitals) } as Node;
}

function section(head: string, lines: string[], escape = escapeText): string[] {
  return belowHeading(`.SH ${/^[A-Z ]+$/.test(head) ? head : `"${escape(head)}"`}`, lines);
}

function bodyLines(state: PageState, blocks: readonly Block[]): string[] {
  const sections: { title?: string; head?: Node; blocks: Block[] }[] = [{ blocks: [] }];
  for (const block of blocks) {
    const title = block.type === 'sideSection' ? headOf(block) : '';
    if (block.type === 'sideSection' && title) {
      sections.push({ title, head: block.children[0], blocks: block.children.slice(1) });
    } else sections.at(-1)?.blocks.push(block);
  }
  return sections.flatMap(({ title, head, blocks: children }) => {
    const notes = notesIn(state, head);
    const lines = flowLines(state, children);
    if (title && head) return section(plainText(inCapitals(head)) + notes, lines);
    return lines.length > 0 ? section('DESCRIPTION', lines) : [];
  });
}

function footnoteLines(state: PageState, notes: Map<string, FootnoteDefinition>): string[] {
  const lines: string[][] = [];
  // A note may refer to another, which joins the map while it is being gone through.
  for (const [identifier, mark] of state.footnotes) {
    const blocks = notes.get(identifier)?.children ?? [];
    lines.push(taggedLines(state, escapeText(`[${mark}]`), NOTE_WIDTH, blocks));
  }
  return lines.flat();
}

function writePage(
  { node, section: number, outside }: Page,
  notes: Map<string, FootnoteDefinition>,
  file: VFile,
  defaultDate: string,
): ManFile {
  const state: PageState = { file, footnotes: new Map() };
  const nameSection = node.children.find(isNameSection);
  const { names, purpose, rest } = summaryOf(state, node, nameSection);
  const nameHead = nameSection ? headOf(nameSection) : '';
  const nameLines = [
    protectLine(`${escapeForWhatis(names)} \\- ${escapeForWhatis(purpose)}`),
    ...flowLines(state, rest),
  ];
  const others = node.children.filter((block) => block !== nameSection);
  const body = bodyLines(state, others);
  const appendix = flowLines(state, outside);
  const footnotes = footnoteLines(state, notes);
  const module = node.module || names || 'page';
  // Hyphens in the date stay plain, or formatters cannot read it.
  const date = quoted(node.date ? manDate(node.date) : defaultDate).replaceAll('\\-', '-');
  const volume = node.title ? [quoted(node.title)] : [];
  const lines = [
    ['.TH', quoted(module), quoted(number), date, quoted(node.version), ...volume].join(' '),
    // Neither hyphenated nor justified, so that options can be searched for and copied.
    // groff goes back to these two settings after code and at each heading.
    '.nr HY 0',
    '.ds AD l',
    '.nh',
    '.ad l',
    ...section(
      /^(?:name|$)/i.test(nameHead) ? 'NAME' : nameHead.toUpperCase(),
      nameLines,
      escapeForWhatis,
    ),
    ...body,
    ...(appendix.length > 0 ? section('FROM THE MANUAL', appendix) : []),
    ...(footnotes.length > 0 ? section('FOOTNOTES', footnotes) : []),
  ];
  // man(1) runs the preprocessors that the first line names.
  const needs = [
    ...(lines.includes('.TS') ? ['t'] : []),
    ...(/[^ -~]/.test(escapeForWhatis(nameHead) + nameLines[0]) ? ['-*- coding: UTF-8 -*-'] : []),
  ];
  const preprocessors = needs.length > 0 ? `'\\" ${needs.join(' ')}\n` : '';
  // pandoc's titles are in capitals, and man looks for the name as it is typed.
  const typed = names.split(/, ?/).find((name) => name.toUpperCase() === module.toUpperCase());
  return { name: typed ?? module, section: number, text: `${preprocessors}${lines.join('\n')}\n` };
}

/** The section is the file's extension, so any other would let a page pass for another file. */
function checkedSection({ node, section }: Page, file: VFile): string {
  if (isManualSection(section)) return section;
  const used = /\d/.exec(section)?.[0] ?? '1';
  report(file, 'man-section', { section, used }, node.position);
  return used;
}

/** Writes each manual page of the tree as roff for man(7). No two of the files share a name. */
export function writeMan(tree: Root, { file, date = new Date() }: ManOptions): ManFile[] {
  const notes = new Map<string, FootnoteDefinition>();
  for (const block of tree.children) {
    if (block.type === 'footnoteDefinition') notes.set(block.identifier, block);
  }
  const stated = manDate(tree.data.date ?? '');
  const defaultDate = /\d{4}/.test(stated) ? stated : date.toISOString().slice(0, 10);
  const nameFor = fileNamer();
  return pagesOf(tree, file).map((page) => {
    const section = checkedSection(page, file);
    const { name, text } = writePage({ ...page, section }, notes, file, defaultDate);
    const fileName = nameFor(`${name.replace(/[^\p{L}\p{N}_.+@[-]/gu, '_')}.${section}`);
    return { name: fileName.slice(0, -section.length - 1), section, text };
  });
}
